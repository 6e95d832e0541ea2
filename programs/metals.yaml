# The format is described in docs/programs.md. A clause such as "2.2.1 №3" names the text's table or formula 3.
id: metals
name: {ru: Фьючерсы на металлы, en: Metal futures}
kind: future

# Clause 1, in the order of k.
instruments:
  - {code: PLT,    ru: Платина,         en: Platinum}
  - {code: PLD,    ru: Палладий,        en: Palladium}
  - {code: ALUM,   ru: Алюминий,        en: Aluminium}
  - {code: COPPER, ru: Медь,            en: Copper}
  - {code: ZINC,   ru: Цинк,            en: Zinc}
  - {code: NICKEL, ru: Никель,          en: Nickel}
  - {code: GOLD,   ru: Золото,          en: Gold}
  - {code: SILV,   ru: Серебро,         en: Silver}
  - {code: SILVM,  ru: Серебро (мини),  en: Silver (mini)}
  - {code: GOLDM,  ru: Золото (мини),   en: Gold (mini)}
  - {code: PLTM,   ru: Платина (мини),  en: Platinum (mini)}
  - {code: PLDM,   ru: Палладий (мини), en: Palladium (mini)}

schedules:
  day:
    - {quantum: 1, hours: 10:00-19:00}
  industrial:
    - {quantum: 1, hours: 09:00-10:00}
    - {quantum: 2, hours: 10:00-19:00}
    - {quantum: 3, hours: 19:00-21:00}
  mini:
    - {quantum: 1, hours: 09:00-10:00}
    - {quantum: 2, hours: 10:00-19:00}
    - {quantum: 3, hours: 19:00-23:50}
  weekend:
    - quantum: 4
      session: weekend
      hours: 10:00-19:00
      special: {2026-05-01: 10:00-23:50, 2026-06-12: 10:00-23:50, 2026-11-04: 10:00-23:50}

# The full score of each row comes from formula 1.
tables:
  - clause: 2.2.1 №1
    schedule: day
    defaults: {volatile_from: 3%, volatile_spread: 2, volatile_size: 0.5}
    rows:
      - {instrument: PLT, expiry: 1, spread: 1%,   floor: 6, size: 50, min: 60%, full: 80%, except_expiry_day: true}
      - {instrument: PLT, expiry: 2, spread: 1.8%, floor: 8, size: 25, min: 60%, full: 80%, next_within_days: 20}
  - clause: 2.2.1 №2
    schedule: day
    defaults: {volatile_from: 2%, volatile_spread: 2, volatile_size: 0.5}
    rows:
      - {instrument: PLD, expiry: 1, spread: 2%, floor: 10, size: 20, min: 60%, full: 80%, except_expiry_day: true}
      - {instrument: PLD, expiry: 2, spread: 2%, floor: 18, size: 10, min: 60%, full: 80%, next_within_days: 20}
  - clause: 2.2.1 №3
    schedule: industrial
    rows:
      - {instrument: ALUM, expiry: 1, spread: 0.35%, size: 700, min: 75%, full: 85%}
      - {instrument: ALUM, expiry: 2, spread: 0.45%, size: 300, min: 75%, full: 85%}
  - clause: 2.2.1 №4
    schedule: industrial
    rows:
      - {instrument: COPPER, expiry: 1, spread: 0.25%, size: 2000, min: 75%, full: 85%}
      - {instrument: COPPER, expiry: 2, spread: 0.35%, size: 1000, min: 75%, full: 85%}
  - clause: 2.2.1 №5
    schedule: industrial
    rows:
      - {instrument: ZINC, expiry: 1, spread: 0.5%, size: 700, min: 75%, full: 85%}
      - {instrument: ZINC, expiry: 2, spread: 0.5%, size: 700, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №6
    schedule: industrial
    rows:
      - {instrument: NICKEL, expiry: 1, spread: 0.4%, size: 1000, min: 75%, full: 85%}
      - {instrument: NICKEL, expiry: 2, spread: 0.4%, size: 1000, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №7
    schedule: mini
    rows:
      - {instrument: SILVM, expiry: 1, spread: 0.15%, size: 1000, min: 75%, full: 85%}
      - {instrument: SILVM, expiry: 2, spread: 0.15%, size: 1000, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №8
    schedule: weekend
    rows:
      - {instrument: PLT, expiry: 1, spread: 3%, size: 50, min: 60%, full: 80%, except_expiry_day: true}
      - {instrument: PLT, expiry: 2, spread: 3%, size: 25, min: 60%, full: 80%, next_within_days: 20}
  - clause: 2.2.1 №9
    schedule: weekend
    rows:
      - {instrument: PLD, expiry: 1, spread: 2%, size: 20, min: 60%, full: 80%, except_expiry_day: true}
      - {instrument: PLD, expiry: 2, spread: 2%, size: 10, min: 60%, full: 80%, next_within_days: 20}
  - clause: 2.2.1 №10
    schedule: weekend
    rows:
      - {instrument: ALUM, expiry: 1, spread: 1.5%, size: 700, min: 60%, full: 85%}
      - {instrument: ALUM, expiry: 2, spread: 1.5%, size: 700, min: 60%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №11
    schedule: weekend
    rows:
      - {instrument: COPPER, expiry: 1, spread: 1.5%, size: 2000, min: 60%, full: 85%}
      - {instrument: COPPER, expiry: 2, spread: 1.5%, size: 2000, min: 60%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №12
    schedule: weekend
    rows:
      - {instrument: ZINC, expiry: 1, spread: 1.5%, size: 700, min: 60%, full: 85%}
      - {instrument: ZINC, expiry: 2, spread: 1.5%, size: 700, min: 60%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №13
    schedule: weekend
    rows:
      - {instrument: NICKEL, expiry: 1, spread: 1.5%, size: 1000, min: 60%, full: 85%}
      - {instrument: NICKEL, expiry: 2, spread: 1.5%, size: 1000, min: 60%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №14
    schedule: weekend
    rows:
      - {instrument: GOLD, expiry: 1, spread: 0.3%, size: 50, min: 60%, full: 80%}
  - clause: 2.2.1 №15
    schedule: weekend
    rows:
      - {instrument: SILV, expiry: 1, spread: 1.5%, size: 300, min: 60%, full: 80%}
      - {instrument: SILV, expiry: 2, spread: 1.5%, size: 300, min: 60%, full: 80%, next_within_days: 5}
  - clause: 2.2.1 №16
    schedule: weekend
    rows:
      - {instrument: SILVM, expiry: 1, spread: 1.5%, size: 1000, min: 75%, full: 85%}
      - {instrument: SILVM, expiry: 2, spread: 1.5%, size: 1000, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №17
    schedule: weekend
    rows:
      - {instrument: GOLDM, expiry: 1, spread: 0.18%, size: 100, min: 75%, full: 85%, except_expiry_day: true}
      - {instrument: GOLDM, expiry: 2, spread: 0.18%, size: 100, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №18
    schedule: mini
    rows:
      - {instrument: GOLDM, expiry: 1, spread: 0.1%, size: 100, min: 75%, full: 85%, except_expiry_day: true}
      - {instrument: GOLDM, expiry: 2, spread: 0.1%, size: 100, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №19
    schedule: mini
    rows:
      - {instrument: PLTM, expiry: 1, spread: 0.15%, size: 100, min: 75%, full: 85%, except_expiry_day: true}
      - {instrument: PLTM, expiry: 2, spread: 0.15%, size: 100, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №20
    schedule: mini
    rows:
      - {instrument: PLDM, expiry: 1, spread: 0.15%, size: 100, min: 75%, full: 85%, except_expiry_day: true}
      - {instrument: PLDM, expiry: 2, spread: 0.15%, size: 100, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №21
    schedule: weekend
    rows:
      - {instrument: PLTM, expiry: 1, spread: 2%, size: 100, min: 75%, full: 85%}
      - {instrument: PLTM, expiry: 2, spread: 2%, size: 100, min: 75%, full: 85%, next_within_days: 5}
  - clause: 2.2.1 №22
    schedule: weekend
    rows:
      - {instrument: PLDM, expiry: 1, spread: 2%, size: 100, min: 75%, full: 85%, except_expiry_day: true}
      - {instrument: PLDM, expiry: 2, spread: 2%, size: 100, min: 75%, full: 85%, next_within_days: 5}

misses:
  clause: "2.3"
  counted_per: expiry
  allowed: {1: 7, 2: 7, 3: 7, 4: 2}
  voids: instrument
  fall_together:
    - [ALUM, COPPER, ZINC, NICKEL]
    - [GOLD, SILV]

# Low, high and divisor are S1, S2 and z of formula 2.
payments:
  - {kind: rebate, clause: 3.1 №1, active: 0.25}
  - {kind: fixed, clause: 3.1 №2, instruments: [PLT, PLD], quanta: [1, 2, 3], low: 40000, high: 80000}
  - {kind: fixed, clause: 3.1 №2, instruments: [PLT, PLD], quanta: [4], low: 30000, high: 60000}
  - {kind: fixed, clause: 3.1 №2, instruments: [ALUM, COPPER, ZINC, NICKEL], quanta: [1, 2, 3], expiries: [1], low: 400000, high: 800000, divisor: 4}
  - {kind: fixed, clause: 3.1 №2, instruments: [ALUM, COPPER, ZINC, NICKEL], quanta: [1, 2, 3], expiries: [2], low: 50000, high: 100000, divisor: 4}
  - {kind: fixed, clause: 3.1 №2, instruments: [ALUM, COPPER, ZINC, NICKEL], quanta: [4], low: 100000, high: 200000, divisor: 4}
  - {kind: fixed, clause: 3.1 №2, instruments: [GOLD, SILV], quanta: [4], low: 75000, high: 150000, divisor: 2}
  - {kind: fixed, clause: 3.1 №2, instruments: [SILVM, GOLDM, PLTM, PLDM], quanta: [1, 2, 3], low: 50000, high: 100000}
  - {kind: fixed, clause: 3.1 №2, instruments: [SILVM, GOLDM, PLTM, PLDM], quanta: [4], low: 30000, high: 60000}

readings:
  - id: R1
    en: >-
      Allowances and fixed sums are not prorated for an enrolment in only some instruments, quanta or dates.
    ru: >-
      Допустимое число пропусков и фиксированные суммы не уменьшаются, если участник взял лишь часть инструментов,
      квантов или дат.
  - id: R2
    en: >-
      A weekend session counts with the next trading day, which sets its month, expiry numbers and days left. An
      evening quantum stays with its own date.
    ru: >-
      Сессия выходного дня относится к следующему торговому дню: он задаёт её месяц, номера сроков и число оставшихся
      дней. Вечерний квант относится к своей дате.
  - id: R3
    en: >-
      “Fewer than N trading days before expiry” counts the trading days after the current one, the expiry date
      included.
    ru: >-
      В условии «менее чем за N торговых дней» считаются торговые дни после текущего, включая день экспирации.
  - id: R4
    en: >-
      Every quantum of a date uses the settlement price of the last trading date before it. Without that price the
      obligation is not measurable.
    ru: >-
      Во всех квантах даты действует расчётная цена последнего торгового дня перед ней. Без этой цены обязательство
      нельзя измерить.
  - id: R16
    en: >-
      Table 14 names no expiry, and obliges the first only.
    ru: >-
      В таблице 14 срок не указан; обязателен только первый.
  - id: R17
    en: >-
      Volatility is followed for each contract from its own settlement prices. After a close a running period may end
      and then a new one start; both take effect on the next trading day.
    ru: >-
      Волатильность считается для каждого контракта по его расчётным ценам. После закрытия текущий период может
      закончиться, а затем начаться новый; и то и другое действует со следующего торгового дня.
  - id: R18
    en: >-
      The level that ends a period is fixed at its start: 31 sigmas divided by 30, as printed, or their plain mean if
      fewer are known.
    ru: >-
      Уровень окончания периода фиксируется в его начале: сумма 31 значения, делённая на 30, как напечатано, либо
      простое среднее, если значений меньше.
  - id: R19
    en: >-
      Formula 2 is applied to each instrument and each printed block of S1 and S2 separately, and the parts are added.
      As one fraction it has no single z, and a cheaper obligation would lower the pay. No other reading moves more
      money.
    ru: >-
      Формула 2 применяется отдельно к каждому инструменту и каждому блоку S1 и S2, а части складываются. У единой
      дроби нет общего z, и более дешёвое обязательство снижало бы выплату. Это толкование сильнее всех влияет на
      суммы.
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
