name: Test

on: [push, pull_request]

permissions:
  contents: read

jobs:
  test:
    name: Lucene ${{ matrix.lucene }} on JDK ${{ matrix.jdk }}
    runs-on: ubuntu-latest
    timeout-minutes: 45
    strategy:
      fail-fast: false
      matrix:
        include:
          - { lucene: 9, jdk: 17 }
          - { lucene: 10, jdk: 25 }
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-java@v4
        with:
          distribution: temurin
          java-version: ${{ matrix.jdk }}
          cache: maven
      - run: ./cpi search '*ization*'
      - run: mvn -B -ntp -Plucene${{ matrix.lucene }} verify
      # SolrCloudTest starts a cluster, so a plain verify leaves it out.
      - if: matrix.lucene == 9
        run: >-
          mvn -B -ntp -Dquick -pl plugins/solr -am package -DskipITs=false
          -Dtest=SolrCloudTest -Dsurefire.failIfNoSpecifiedTests=false
