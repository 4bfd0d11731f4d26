# Process variables and .env override these: POSTGRES_URL=postgres://user:password@host/database
postgres:
  url: postgres://localhost/notes
