# The format is described in docs/programs.md. A clause such as "2.2.1 №3" names the text's table or formula 3.
id: usdrub-options
name: {ru: Опционы на курс доллар США — рубль, en: USD/RUB options}
kind: option

# Clauses 1 and 2.2.3.
instruments:
  - {code: Si-quarterly, ru: Квартальные опционы Si, en: Si quarterly options, asset: Si, strike_step: 500, months: [3, 6, 9, 12]}
  - {code: Si-monthly,   ru: Месячные опционы Si,    en: Si monthly options,   asset: Si, strike_step: 500, months: [1, 2, 4, 5, 7, 8, 10, 11]}

schedules:
  main:
    - {quantum: 1, hours: 10:00-18:50}

# Each strike needs 55% and the ladder 60% (the tables); the score runs from 70% to 85% (formula 1).
defaults: {min: 55%, ladder_min: 60%, score_from: 70%, full: 85%}

# A strike is given as its distance from the central strike. Slope and floor are a and b of clause 2.2.1.
tables:
  - clause: 2.2.2 №1
    schedule: main
    defaults: {instrument: Si-quarterly, expiry: 1, size: 50, slope: 6}
    rows:
      - {option: call, strike: 0,     floor: 35}
      - {option: call, strike: 500,   floor: 35}
      - {option: call, strike: 1000,  floor: 35}
      - {option: call, strike: 1500,  floor: 20}
      - {option: call, strike: 2000,  floor: 20}
      - {option: call, strike: 2500,  floor: 20}
      - {option: call, strike: 3000,  floor: 20}
      - {option: put,  strike: 0,     floor: 35}
      - {option: put,  strike: -500,  floor: 35}
      - {option: put,  strike: -1000, floor: 35}
      - {option: put,  strike: -1500, floor: 20}
      - {option: put,  strike: -2000, floor: 20}
      - {option: put,  strike: -2500, floor: 20}
      - {option: put,  strike: -3000, floor: 20}
  - clause: 2.2.2 №2
    schedule: main
    defaults: {instrument: Si-quarterly, expiry: 2, size: 25, slope: 4.5}
    rows:
      - {option: call, strike: 0,     floor: 45}
      - {option: call, strike: 500,   floor: 45}
      - {option: call, strike: 1000,  floor: 45}
      - {option: call, strike: 1500,  floor: 25}
      - {option: call, strike: 2000,  floor: 25}
      - {option: call, strike: 2500,  floor: 25}
      - {option: call, strike: 3000,  floor: 25}
      - {option: put,  strike: 0,     floor: 45}
      - {option: put,  strike: -500,  floor: 45}
      - {option: put,  strike: -1000, floor: 45}
      - {option: put,  strike: -1500, floor: 25}
      - {option: put,  strike: -2000, floor: 25}
      - {option: put,  strike: -2500, floor: 25}
      - {option: put,  strike: -3000, floor: 25}
  - clause: 2.2.2 №3
    schedule: main
    defaults: {instrument: Si-monthly, expiry: 1, size: 25, slope: 10}
    rows:
      - {option: call, strike: 0,     floor: 35}
      - {option: call, strike: 500,   floor: 35}
      - {option: call, strike: 1000,  floor: 35}
      - {option: call, strike: 1500,  floor: 20}
      - {option: call, strike: 2000,  floor: 20}
      - {option: call, strike: 2500,  floor: 20}
      - {option: call, strike: 3000,  floor: 20}
      - {option: put,  strike: 0,     floor: 35}
      - {option: put,  strike: -500,  floor: 35}
      - {option: put,  strike: -1000, floor: 35}
      - {option: put,  strike: -1500, floor: 20}
      - {option: put,  strike: -2000, floor: 20}
      - {option: put,  strike: -2500, floor: 20}
      - {option: put,  strike: -3000, floor: 20}
  - clause: 2.2.2 №4
    schedule: main
    defaults: {instrument: Si-monthly, expiry: 2, size: 25, slope: 11}
    rows:
      - {option: call, strike: 0,     floor: 45}
      - {option: call, strike: 500,   floor: 45}
      - {option: call, strike: 1000,  floor: 45}
      - {option: call, strike: 1500,  floor: 25}
      - {option: call, strike: 2000,  floor: 25}
      - {option: call, strike: 2500,  floor: 25}
      - {option: call, strike: 3000,  floor: 25}
      - {option: put,  strike: 0,     floor: 45}
      - {option: put,  strike: -500,  floor: 45}
      - {option: put,  strike: -1000, floor: 45}
      - {option: put,  strike: -1500, floor: 25}
      - {option: put,  strike: -2000, floor: 25}
      - {option: put,  strike: -2500, floor: 25}
      - {option: put,  strike: -3000, floor: 25}

misses:
  clause: "2.3"
  counted_per: expiry
  allowed: {1: 7}
  voids: instrument

payments:
  - {kind: rebate, clause: 3.1 №1, active: 0.25}
  - {kind: fixed, clause: 3.1 №2, low: 40000, high: 80000}

readings:
  - id: R1
    en: >-
      Allowances and fixed sums are not prorated for an enrolment in only some instruments, quanta or dates.
    ru: >-
      Допустимое число пропусков и фиксированные суммы не уменьшаются, если участник взял лишь часть инструментов,
      квантов или дат.
  - id: R4
    en: >-
      Every quantum of a date uses the settlement price of the last trading date before it. Without that price the
      obligation is not measurable.
    ru: >-
      Во всех квантах даты действует расчётная цена последнего торгового дня перед ней. Без этой цены обязательство
      нельзя измерить.
  - id: R11
    en: >-
      A series expires on the month's third Thursday or up to three days earlier. The central strike is the
      underlying's settlement price rounded half up to 500, and holds all day; 500 is also the distance to the
      neighbouring strikes.
    ru: >-
      Серия истекает в третий четверг месяца или не более чем на три дня раньше. Центральный страйк — расчётная цена
      фьючерса, округлённая до 500; он не меняется в течение дня. Соседние страйки также отстоят на 500.
  - id: R12
    en: >-
      The score is taken for each date and expiry from the mean presence of its 14 strikes. From 60% to 70% there is
      no miss and no pay.
    ru: >-
      Балл считается для каждой даты и срока по среднему поддержанию котировок на 14 страйках. От 60% до 70% нет ни пропуска,
      ни выплаты.
  - id: R24
    en: >-
      An order lives at most to midnight or, where its report gives a session number or a withdrawal date, through its
      trading day. Of an iceberg only the visible part quotes.
    ru: >-
      Заявка действует не дольше полуночи, а если в отчёте есть номер сессии или дата снятия — до конца своего
      торгового дня. У айсберг-заявки котировкой считается только видимая часть.
  - id: R25
    en: >-
      A trade is passive if its order's number is lower than the counter order's, even where the exchange's flags say
      otherwise.
    ru: >-
      Сделка пассивна, если номер её заявки меньше номера встречной, даже когда флаги биржи говорят иное.
