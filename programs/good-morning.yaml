# The format is described in docs/programs.md. A clause such as "2.2.1 №3" names the text's table or formula 3.
id: good-morning
name: {ru: Доброе утро, en: Good Morning}
kind: share

instruments:
  - {code: AFKS,  ru: АФК «Система»,             en: Sistema}
  - {code: AFLT,  ru: Аэрофлот,                  en: Aeroflot}
  - {code: ALRS,  ru: АЛРОСА,                    en: ALROSA}
  - {code: CBOM,  ru: Московский кредитный банк, en: Credit Bank of Moscow}
  - {code: CHMF,  ru: Северсталь,                en: Severstal}
  - {code: DSKY,  ru: Детский мир,               en: Detsky Mir}
  - {code: FEES,  ru: Россети,                   en: Rosseti}
  - {code: FIVE,  ru: X5 Retail Group,           en: X5 Retail Group}
  - {code: GAZP,  ru: Газпром,                   en: Gazprom}
  - {code: GLTR,  ru: Globaltrans,               en: Globaltrans}
  - {code: GMKN,  ru: Норильский никель,         en: Nornickel}
  - {code: HHRU,  ru: Хэдхантер,                 en: HeadHunter}
  - {code: HYDR,  ru: РусГидро,                  en: RusHydro}
  - {code: IRAO,  ru: Интер РАО,                 en: Inter RAO}
  - {code: LKOH,  ru: ЛУКОЙЛ,                    en: LUKOIL}
  - {code: ENPG,  ru: Эн+ Груп,                  en: En+ Group}
  - {code: MAGN,  ru: ММК,                       en: MMK}
  - {code: VKCO,  ru: ВК,                        en: VK}
  - {code: MGNT,  ru: Магнит,                    en: Magnit}
  - {code: MOEX,  ru: Московская Биржа,          en: Moscow Exchange}
  - {code: MTSS,  ru: МТС,                       en: MTS}
  - {code: NLMK,  ru: НЛМК,                      en: NLMK}
  - {code: NVTK,  ru: НОВАТЭК,                   en: NOVATEK}
  - {code: OZON,  ru: Озон,                      en: Ozon}
  - {code: PHOR,  ru: ФосАгро,                   en: PhosAgro}
  - {code: PIKK,  ru: ПИК,                       en: PIK}
  - {code: PLZL,  ru: Полюс,                     en: Polyus}
  - {code: POGR,  ru: Петропавловск,             en: Petropavlovsk}
  - {code: POLY,  ru: Полиметалл,                en: Polymetal}
  - {code: ROSN,  ru: Роснефть,                  en: Rosneft}
  - {code: RTKM,  ru: Ростелеком,                en: Rostelecom}
  - {code: RUAL,  ru: РУСАЛ,                     en: RUSAL}
  - {code: SBER,  ru: Сбербанк,                  en: Sberbank}
  - {code: SBERP, ru: Сбербанк (прив.),          en: Sberbank (preferred)}
  - {code: SNGS,  ru: Сургутнефтегаз,            en: Surgutneftegas}
  - {code: SNGSP, ru: Сургутнефтегаз (прив.),    en: Surgutneftegas (preferred)}
  - {code: TATN,  ru: Татнефть,                  en: Tatneft}
  - {code: TATNP, ru: Татнефть (прив.),          en: Tatneft (preferred)}
  - {code: TCSG,  ru: TCS Group,                 en: TCS Group}
  - {code: TRNFP, ru: Транснефть (прив.),        en: Transneft (preferred)}
  - {code: VTBR,  ru: ВТБ,                       en: VTB}
  - {code: YNDX,  ru: Яндекс,                    en: Yandex}
  - {code: FIXP,  ru: Fix Price,                 en: Fix Price}

# The printed intervals include their last second.
schedules:
  opening:
    - {quantum: 1, hours: 07:00:00-07:30:01}
  morning:
    - {quantum: 2, hours: 07:30:01-09:50:00}

defaults: {base: bid}

# The table of annex 1, one interval at a time. Sizes are in shares, not lots.
tables:
  - clause: 2.2 №1
    schedule: opening
    defaults: {min: 20 min}
    rows:
      - {instrument: AFKS,  size: 17000,    spread: 0.7%,  sufficient: 4250000}
      - {instrument: AFLT,  size: 4000,     spread: 0.6%,  sufficient: 1000000}
      - {instrument: ALRS,  size: 6000,     spread: 0.45%, sufficient: 2250000}
      - {instrument: CBOM,  size: 36000,    spread: 0.8%,  sufficient: 9000000}
      - {instrument: CHMF,  size: 300,      spread: 0.5%,  sufficient: 75000}
      - {instrument: DSKY,  size: 2000,     spread: 0.8%,  sufficient: 500000}
      - {instrument: FEES,  size: 1600000,  spread: 0.7%,  sufficient: 400000000}
      - {instrument: FIVE,  size: 100,      spread: 0.6%,  sufficient: 25000}
      - {instrument: GAZP,  size: 2600,     spread: 0.12%, sufficient: 1040000}
      - {instrument: GLTR,  size: 700,      spread: 0.8%,  sufficient: 175000}
      - {instrument: GMKN,  size: 20,       spread: 0.35%, sufficient: 7500}
      - {instrument: HHRU,  size: 100,      spread: 0.9%,  sufficient: 25000}
      - {instrument: HYDR,  size: 500000,   spread: 0.7%,  sufficient: 125000000}
      - {instrument: IRAO,  size: 62000,    spread: 0.6%,  sufficient: 15500000}
      - {instrument: LKOH,  size: 100,      spread: 0.35%, sufficient: 37500}
      - {instrument: ENPG,  size: 350,      spread: 0.7%,  sufficient: 87500}
      - {instrument: MAGN,  size: 8000,     spread: 0.7%,  sufficient: 2000000}
      - {instrument: VKCO,  size: 200,      spread: 0.5%,  sufficient: 50000}
      - {instrument: MGNT,  size: 100,      spread: 0.45%, sufficient: 37500}
      - {instrument: MOEX,  size: 3000,     spread: 0.5%,  sufficient: 750000}
      - {instrument: MTSS,  size: 900,      spread: 0.5%,  sufficient: 225000}
      - {instrument: NLMK,  size: 2000,     spread: 0.5%,  sufficient: 500000}
      - {instrument: NVTK,  size: 300,      spread: 0.5%,  sufficient: 75000}
      - {instrument: OZON,  size: 150,      spread: 0.5%,  sufficient: 37500}
      - {instrument: PHOR,  size: 100,      spread: 0.8%,  sufficient: 25000}
      - {instrument: PIKK,  size: 500,      spread: 0.9%,  sufficient: 125000}
      - {instrument: PLZL,  size: 30,       spread: 0.6%,  sufficient: 7500}
      - {instrument: POGR,  size: 11000,    spread: 0.5%,  sufficient: 2750000}
      - {instrument: POLY,  size: 200,      spread: 0.7%,  sufficient: 50000}
      - {instrument: ROSN,  size: 1100,     spread: 0.45%, sufficient: 412500}
      - {instrument: RTKM,  size: 3000,     spread: 0.8%,  sufficient: 750000}
      - {instrument: RUAL,  size: 8000,     spread: 0.8%,  sufficient: 2000000}
      - {instrument: SBER,  size: 2600,     spread: 0.12%, sufficient: 1040000}
      - {instrument: SBERP, size: 1700,     spread: 0.5%,  sufficient: 425000}
      - {instrument: SNGS,  size: 10000,    spread: 0.35%, sufficient: 3750000}
      - {instrument: SNGSP, size: 11000,    spread: 0.45%, sufficient: 4125000}
      - {instrument: TATN,  size: 700,      spread: 0.45%, sufficient: 262500}
      - {instrument: TATNP, size: 600,      spread: 0.7%,  sufficient: 150000}
      - {instrument: TCSG,  size: 200,      spread: 0.8%,  sufficient: 50000}
      - {instrument: TRNFP, size: 2,        spread: 0.6%,  sufficient: 500}
      - {instrument: VTBR,  size: 11000000, spread: 0.35%, sufficient: 4125000000}
      - {instrument: YNDX,  size: 100,      spread: 0.5%,  sufficient: 25000}
      - {instrument: FIXP,  size: 500,      spread: 0.7%,  sufficient: 125000}
  - clause: 2.2 №1
    schedule: morning
    defaults: {min: 95 min}
    rows:
      - {instrument: AFKS,  size: 17000,    spread: 0.7%,  sufficient: 4250000}
      - {instrument: AFLT,  size: 4000,     spread: 0.6%,  sufficient: 1000000}
      - {instrument: ALRS,  size: 6000,     spread: 0.45%, sufficient: 2250000}
      - {instrument: CBOM,  size: 36000,    spread: 0.8%,  sufficient: 9000000}
      - {instrument: CHMF,  size: 300,      spread: 0.5%,  sufficient: 75000}
      - {instrument: DSKY,  size: 2000,     spread: 0.8%,  sufficient: 500000}
      - {instrument: FEES,  size: 1600000,  spread: 0.7%,  sufficient: 400000000}
      - {instrument: FIVE,  size: 100,      spread: 0.6%,  sufficient: 25000}
      - {instrument: GAZP,  size: 2600,     spread: 0.12%, sufficient: 1040000}
      - {instrument: GLTR,  size: 700,      spread: 0.8%,  sufficient: 175000}
      - {instrument: GMKN,  size: 20,       spread: 0.35%, sufficient: 7500}
      - {instrument: HHRU,  size: 100,      spread: 0.9%,  sufficient: 25000}
      - {instrument: HYDR,  size: 500000,   spread: 0.7%,  sufficient: 125000000}
      - {instrument: IRAO,  size: 62000,    spread: 0.6%,  sufficient: 15500000}
      - {instrument: LKOH,  size: 100,      spread: 0.35%, sufficient: 37500}
      - {instrument: ENPG,  size: 350,      spread: 0.7%,  sufficient: 87500}
      - {instrument: MAGN,  size: 8000,     spread: 0.7%,  sufficient: 2000000}
      - {instrument: VKCO,  size: 200,      spread: 0.5%,  sufficient: 50000}
      - {instrument: MGNT,  size: 100,      spread: 0.45%, sufficient: 37500}
      - {instrument: MOEX,  size: 3000,     spread: 0.5%,  sufficient: 750000}
      - {instrument: MTSS,  size: 900,      spread: 0.5%,  sufficient: 225000}
      - {instrument: NLMK,  size: 2000,     spread: 0.5%,  sufficient: 500000}
      - {instrument: NVTK,  size: 300,      spread: 0.5%,  sufficient: 75000}
      - {instrument: OZON,  size: 150,      spread: 0.5%,  sufficient: 37500}
      - {instrument: PHOR,  size: 100,      spread: 0.8%,  sufficient: 25000}
      - {instrument: PIKK,  size: 500,      spread: 0.9%,  sufficient: 125000}
      - {instrument: PLZL,  size: 30,       spread: 0.6%,  sufficient: 7500}
      - {instrument: POGR,  size: 11000,    spread: 0.5%,  sufficient: 2750000}
      - {instrument: POLY,  size: 200,      spread: 0.7%,  sufficient: 50000}
      - {instrument: ROSN,  size: 1100,     spread: 0.45%, sufficient: 412500}
      - {instrument: RTKM,  size: 3000,     spread: 0.8%,  sufficient: 750000}
      - {instrument: RUAL,  size: 8000,     spread: 0.8%,  sufficient: 2000000}
      - {instrument: SBER,  size: 2600,     spread: 0.12%, sufficient: 1040000}
      - {instrument: SBERP, size: 1700,     spread: 0.5%,  sufficient: 425000}
      - {instrument: SNGS,  size: 10000,    spread: 0.35%, sufficient: 3750000}
      - {instrument: SNGSP, size: 11000,    spread: 0.45%, sufficient: 4125000}
      - {instrument: TATN,  size: 700,      spread: 0.45%, sufficient: 262500}
      - {instrument: TATNP, size: 600,      spread: 0.7%,  sufficient: 150000}
      - {instrument: TCSG,  size: 200,      spread: 0.8%,  sufficient: 50000}
      - {instrument: TRNFP, size: 2,        spread: 0.6%,  sufficient: 500}
      - {instrument: VTBR,  size: 11000000, spread: 0.35%, sufficient: 4125000000}
      - {instrument: YNDX,  size: 100,      spread: 0.5%,  sufficient: 25000}
      - {instrument: FIXP,  size: 500,      spread: 0.7%,  sufficient: 125000}

quorum:
  clause: 2.3, 2.4
  day: 50%
  month: 60%

# The passive rate is R, and the sums are fix of annex 2.
payments:
  - {kind: rebate, clause: "3.1", passive: 1, scored: false, quote_sized_only: true}
  - kind: pool
    clause: "3.1"
    sum: 1000
    cap: 1500
    instruments: [GAZP, SBER, GMKN, LKOH, OZON, VTBR, YNDX]
  - kind: pool
    clause: "3.1"
    sum: 2000
    cap: 1500
    instruments: [AFLT, ALRS, CHMF, MAGN, MGNT, MOEX, MTSS, NLMK, PLZL, POLY, ROSN, SBERP, SNGSP, TATN, TCSG]
  - kind: pool
    clause: "3.1"
    sum: 3000
    cap: 1500
    instruments: [AFKS, CBOM, DSKY, FEES, FIVE, FIXP, GLTR, HHRU, HYDR, IRAO, ENPG, VKCO, NVTK, PHOR, PIKK, POGR, RTKM, RUAL, SNGS, TATNP, TRNFP]

admission:
  clause: 4.1, 4.2
  whole_program: true
  single_account: true
  min_daily_turnover: 300000000
  exempt_places: 3

readings:
  - id: R20
    en: >-
      The text names no base for the spread percentage; it is taken of the qualifying bid.
    ru: >-
      База для процента спреда в тексте не названа; берётся лучшая цена покупки с учётом объёма.
  - id: R21
    en: >-
      Sufficient volume counts the share's trades from 07:00 to the end of the interval in question.
    ru: >-
      В достаточный объём входят сделки по акции с 07:00 до конца соответствующего интервала.
  - id: R22
    en: >-
      A share earns on a date only if both the share and the date are met. N counts everyone for whom that holds, even
      if their month is later lost.
    ru: >-
      Акция оплачивается за дату, только если выполнены и акция, и день. В N входят все, для кого это верно, даже если
      их месяц затем не зачтён.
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
