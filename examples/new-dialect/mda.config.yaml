# Try it: mda run && mda migrate --name initial
models:
  - file: shop.puml
    transformations:
      - { name: ddl, db: h2 }
extensions: [./h2.mjs]
