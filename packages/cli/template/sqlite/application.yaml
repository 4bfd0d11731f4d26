# Process variables and .env override these: DB_FILE=/var/lib/notes.db
db:
  file: notes.db
