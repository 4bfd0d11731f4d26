books: '{count, plural, one {# book} other {# books}}'
