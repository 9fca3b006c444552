conventions: modern
edition: 2
models:
  - file: ordering.puml
    transformations:
      - ddl
      - { name: efcore, output: service/Model, exclude: [Api], options: { json: true } }
      - { name: jpa, exclude: [Api], options: { json: true } }
      - { name: openapi, output: service/wwwroot }
      - { name: typescript, options: { json: true } }

# No table can demand that an order has a line, one currency or a status that stays. The generated classes do.
silence: [not-carried/bounds, not-carried/read-only, not-carried/abstract, not-carried/generics, rule-not-in-database]
