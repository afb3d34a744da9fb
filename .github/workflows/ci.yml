name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  build:
    runs-on: ubuntu-latest
    # Debian has Chromium and its driver as plain packages. Slurm's test needs an init to reap jobs.
    container:
      image: debian:12
      options: --init
    timeout-minutes: 30
    env:
      LANG: C.UTF-8
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: |
            /root/.m2
            ~/.m2
          key: maven-${{ hashFiles('**/pom.xml', 'build', 'targetplatform/*.target') }}
      - run: .ci/run
