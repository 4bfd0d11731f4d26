CREATE TABLE accounts (
  name text NOT NULL PRIMARY KEY,
  password_hash text NOT NULL
);
