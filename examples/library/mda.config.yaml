models:
  - file: library.puml
    transformations:
      - java:junit
      - csharp:nunit
      - typescript
      - python
      - cpp
      - php
      - vbnet
      - docs
      - ddl:data-model-to-erd:erd-to-data-model
      - ddl:data-model-to-classes
      - xsd
      - wsdl
      - openapi
      - ejb-entity
      - ejb-session
      - copy
      # Mappers need tables of a certain shape, so they get a set of their own here.
      - { name: ddl, as: mapped, options: { folder: mapped-tables, conventions: modern } }
      - { name: jpa, options: { follows: mapped, conventions: modern } }
      - { name: efcore, options: { follows: mapped, conventions: modern } }

types:
  Percentage: decimal(5,2)

# What tables and schemas cannot check is left to the application.
silence: [not-carried/abstract, not-carried/bounds, not-carried/identifier, not-carried/unique]
