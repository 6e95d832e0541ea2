# The format is described in docs/programs.md. A clause such as "2.2.1 №3" names the text's table or formula 3.
id: brent-gold-silver
name: {ru: "Фьючерсы на Brent, золото и серебро", en: "Brent, gold and silver futures"}
kind: future

# Clauses 1 and 2.2.2.
instruments:
  - {code: BR,   ru: Нефть Brent, en: Brent crude}
  - {code: GOLD, ru: Золото,      en: Gold,   months: [3, 6, 9, 12]}
  - {code: SILV, ru: Серебро,     en: Silver, months: [3, 6, 9, 12]}

schedules:
  main:
    - {quantum: 1, hours: 10:00-18:45}
  evening:
    - {quantum: 2, hours: 19:00-23:50}

# The price is that of clause 2.1; the full score that of formula 1.
defaults: {base: intraday, intraday_from: "14:00", min: 60%, full: 80%}

tables:
  - clause: 2.2.1 №1
    schedule: main
    rows:
      - {instrument: BR, expiry: 2, spread: 0.3%,  floor: 0.03, size: 500}
      - {instrument: BR, expiry: 3, spread: 0.38%, floor: 0.04, size: 250}
  - clause: 2.2.1 №2
    schedule: evening
    rows:
      - {instrument: BR, expiry: 2, spread: 0.3%,  floor: 0.03, size: 500}
      - {instrument: BR, expiry: 3, spread: 0.38%, floor: 0.04, size: 250}
  - clause: 2.2.1 №3
    schedule: main
    rows:
      - {instrument: GOLD, expiry: 1, spread: 0.2%,  floor: 0.8, size: 250}
      - {instrument: GOLD, expiry: 2, spread: 0.25%, floor: 1,   size: 150}
  - clause: 2.2.1 №4
    schedule: evening
    rows:
      - {instrument: GOLD, expiry: 1, spread: 0.2%,  floor: 0.8, size: 250}
      - {instrument: GOLD, expiry: 2, spread: 0.25%, floor: 1,   size: 150}
  - clause: 2.2.1 №5
    schedule: main
    rows:
      - {instrument: SILV, expiry: 1, spread: 0.7%, floor: 0.03, size: 1000}
      - {instrument: SILV, expiry: 2, spread: 0.8%, floor: 0.05, size: 500}
  - clause: 2.2.1 №6
    schedule: evening
    rows:
      - {instrument: SILV, expiry: 1, spread: 0.7%, floor: 0.03, size: 1000}
      - {instrument: SILV, expiry: 2, spread: 0.8%, floor: 0.05, size: 500}

misses:
  clause: "2.3"
  counted_per: quantum
  allowed: {1: 7, 2: 7}
  voids: quantum

payments:
  - {kind: rebate, clause: 3.2.1 №1, instruments: [BR], active: 0.25, passive: 0.375, cap: 1200000, needs_quanta: [1, 2]}
  - {kind: rebate, clause: 3.2.2 №2, instruments: [GOLD], active: 0.2, passive: 0.325}
  - {kind: rebate, clause: 3.2.3 №4, instruments: [SILV], active: 0.375, passive: 0.625}
  - {kind: fixed, clause: 3.2 №3, instruments: [GOLD, SILV], quanta: [1], low: 100000, high: 200000, min_volume: 150000}

admission:
  clause: "3.1"
  single_participant_until: 2016-03-10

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
  - id: R13
    en: >-
      From 14:00 the limit uses the date's own intraday-clearing price, if there is one. Otherwise it uses the
      previous trading date's, or failing that its settlement price.
    ru: >-
      С 14:00 лимит считается от цены промежуточного клиринга текущей даты, если она есть. Иначе — от такой цены
      предыдущего торгового дня, а без неё — от его расчётной цены.
  - id: R14
    en: >-
      A date is one miss of a quantum if either expiry fails. A quantum is served if the participant is enrolled in it
      and has at most 7 misses. Brent pays only with both quanta served, under either form of agreement.
    ru: >-
      Дата даёт один пропуск в кванте, если не выполнен любой из сроков. Квант обслужен, если участник его взял и
      допустил не более 7 пропусков. Brent оплачивается только при обоих обслуженных квантах, при любой форме
      договора.
  - id: R15
    en: >-
      The fixed sum is the mean over quantum 1 alone. Its volume threshold counts trades in every future of the asset,
      at any time of the enrolled dates.
    ru: >-
      Фиксированная сумма — среднее только по кванту 1. В порог объёма входят сделки по всем фьючерсам на актив в
      любое время дат участия.
  - id: R23
    en: >-
      An agreement of 10 March 2016 or earlier pays once per firm, so such a firm has one participant, holding all its
      accounts.
    ru: >-
      Договор от 10 марта 2016 года или ранее оплачивается один раз на фирму, поэтому у такой фирмы один участник со
      всеми её счетами.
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
