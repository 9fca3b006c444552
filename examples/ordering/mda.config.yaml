conventions: modern
models:
  - file: ordering.puml
    transformations:
      - ddl
      - { name: efcore, output: service/Model, exclude: [Api], options: { json: true } }
      - { name: jpa, exclude: [Api], options: { json: true } }
      - { name: openapi, output: service/wwwroot }

# No table can demand that an order has a line, or one currency. The generated classes do.
silence: [not-carried/bounds, rule-not-in-database]
