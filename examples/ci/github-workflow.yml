# As .github/workflows/models.yml, in a repository that has mdakit among its development dependencies.
on: [push, pull_request]
jobs:
  models:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 24 }
      - run: npm ci
      - run: npm run check # or, cached: npx nx check
