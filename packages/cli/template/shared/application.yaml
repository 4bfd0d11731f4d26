# Properties, for @Value and for ${placeholders}. Process variables and .env override them.
#
# notes:
#   title: My notes
