db:
  file: ':memory:'
