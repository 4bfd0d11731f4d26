library:
  name: Corner Library
