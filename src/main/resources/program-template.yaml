# A small program to start from. The format is described in docs/programs.md.
id: example
name: {ru: Пример, en: Example}
kind: future

# A code is the asset's code in the list of contracts, unless "asset" says otherwise.
instruments:
  - {code: ASSET, ru: Базовый актив, en: Underlying asset}

schedules:
  main:
    - {quantum: 1, hours: 10:00-19:00}

tables:
  - clause: "1"
    schedule: main
    rows:
      - {instrument: ASSET, expiry: 1, spread: 0.5%, size: 100, min: 70%, full: 90%}

misses:
  clause: "2"
  counted_per: expiry
  allowed: {1: 5}
  voids: instrument

payments:
  - {kind: rebate, clause: "3", active: 0.25}
  - {kind: fixed, clause: "4", low: 50000, high: 100000}
