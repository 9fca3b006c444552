# Run "mda run" and "mda migrate --name initial" once, and commit the result.
# "npm run check" then fails whenever the code is out of date or a migration is missing.
models:
  - file: shop.puml
    transformations: [java, ddl]
