# The format is described in docs/programs.md. A clause such as "2.2.1 №3" names the text's table or formula 3.
id: share-futures
name: {ru: Фьючерсы на менее ликвидные акции, en: Futures on less liquid shares}
kind: future

# Clause 1, in the order of k.
instruments:
  - {code: AFKS,   ru: АФК «Система»,             en: Sistema}
  - {code: FEES,   ru: Россети,                   en: Rosseti}
  - {code: IRAO,   ru: Интер РАО,                 en: Inter RAO}
  - {code: MAGN,   ru: ММК,                       en: MMK}
  - {code: MTSI,   ru: МТС,                       en: MTS}
  - {code: PIKK,   ru: ПИК,                       en: PIK}
  - {code: PLZLM,  ru: Полюс (мини),              en: Polyus (mini)}
  - {code: RTKM,   ru: Ростелеком,                en: Rostelecom}
  - {code: TRNF,   ru: Транснефть (прив.),        en: Transneft (preferred)}
  - {code: SPBE,   ru: СПБ Биржа,                 en: SPB Exchange}
  - {code: MTLR,   ru: Мечел,                     en: Mechel}
  - {code: PHOR,   ru: ФосАгро,                   en: PhosAgro}
  - {code: VKCO,   ru: ВК,                        en: VK}
  - {code: X5,     ru: Корпоративный центр ИКС 5, en: X5}
  - {code: SIBN,   ru: Газпром нефть,             en: Gazprom Neft}
  - {code: POSI,   ru: Группа Позитив,            en: Positive Group}
  - {code: SMLT,   ru: Самолет,                   en: Samolet}
  - {code: ISKJ,   ru: Артген,                    en: Artgen}
  - {code: CBOM,   ru: Московский кредитный банк, en: Credit Bank of Moscow}
  - {code: MVID,   ru: М.Видео,                   en: M.Video}
  - {code: FLOT,   ru: Совкомфлот,                en: Sovcomflot}
  - {code: BELUGA, ru: НоваБев Групп,             en: NovaBev Group}
  - {code: WUSH,   ru: ВУШ Холдинг,               en: Whoosh}
  - {code: SGZH,   ru: Сегежа Групп,              en: Segezha Group}
  - {code: BSPB,   ru: Банк «Санкт-Петербург»,    en: Bank Saint Petersburg}
  - {code: BANE,   ru: Башнефть,                  en: Bashneft}
  - {code: KMAZ,   ru: КАМАЗ,                     en: KAMAZ}
  - {code: ASTR,   ru: Группа Астра,              en: Astra Group}
  - {code: SOFL,   ru: Софтлайн,                  en: Softline}
  - {code: SVCB,   ru: Совкомбанк,                en: Sovcombank}
  - {code: RNFT,   ru: РуссНефть,                 en: RussNeft}
  - {code: LEAS,   ru: Европлан,                  en: Europlan}
  - {code: FESH,   ru: ДВМП,                      en: FESCO}
  - {code: TATNP,  ru: Татнефть (прив.),          en: Tatneft (preferred),    asset: TATP}
  - {code: RASP,   ru: Распадская,                en: Raspadskaya}
  - {code: SFIN,   ru: ЭсЭфАй,                    en: SFI}
  - {code: T,      ru: Т-Технологии,              en: T-Technologies}
  - {code: HEAD,   ru: Хэдхантер,                 en: HeadHunter}
  - {code: MDMG,   ru: МД Медикал Групп,          en: MD Medical Group}
  - {code: RENI,   ru: Ренессанс Страхование,     en: Renaissance Insurance}
  - {code: UPRO,   ru: Юнипро,                    en: Unipro}
  - {code: NOTKM,  ru: НОВАТЭК (мини),            en: NOVATEK (mini)}
  - {code: RTKMP,  ru: Ростелеком (прив.),        en: Rostelecom (preferred)}
  - {code: IVAT,   ru: ИВА,                       en: IVA}
  - {code: ENPG,   ru: Эн+ Груп,                  en: En+ Group}
  - {code: OZON,   ru: Озон,                      en: Ozon}
  - {code: CHMFM,  ru: Северсталь (мини),         en: Severstal (mini)}
  - {code: DOMRF,  ru: ДОМ.РФ,                    en: DOM.RF}

schedules:
  main:
    - {quantum: 1, hours: 10:00-19:00}
  morning-evening:
    - {quantum: 2, hours: 09:00-10:00}
    - {quantum: 3, hours: 19:00-23:50}
  weekend:
    - quantum: 4
      session: weekend
      hours: 10:00-19:00
      special: {2026-05-01: 10:00-23:50, 2026-06-12: 10:00-23:50, 2026-11-04: 10:00-23:50}

# Both expiries have the same terms; the second is obliged only near the end of the first.
defaults: {expiry: [1, 2], next_within_days: 5}

tables:
  - clause: 2.2.1 №1
    schedule: main
    rows:
      - {instrument: AFKS,   spread: 0.4%, size: 100,  min: 70%, full: 90%}
      - {instrument: FEES,   spread: 0.5%, size: 150,  min: 70%, full: 90%}
      - {instrument: IRAO,   spread: 0.5%, size: 30,   min: 70%, full: 90%}
      - {instrument: MAGN,   spread: 0.5%, size: 50,   min: 70%, full: 90%}
      - {instrument: MTSI,   spread: 0.4%, size: 50,   min: 70%, full: 90%}
      - {instrument: PIKK,   spread: 0.4%, size: 200,  min: 70%, full: 90%}
      - {instrument: PLZLM,  spread: 0.4%, size: 50,   min: 60%, full: 80%}
      - {instrument: RTKM,   spread: 0.5%, size: 150,  min: 70%, full: 90%}
      - {instrument: TRNF,   spread: 0.5%, size: 1000, min: 70%, full: 90%}
      - {instrument: SPBE,   spread: 0.5%, size: 300,  min: 70%, full: 90%}
      - {instrument: MTLR,   spread: 0.6%, size: 100,  min: 70%, full: 90%}
      - {instrument: PHOR,   spread: 0.4%, size: 150,  min: 70%, full: 90%}
      - {instrument: VKCO,   spread: 0.5%, size: 300,  min: 60%, full: 80%}
      - {instrument: X5,     spread: 0.5%, size: 300,  min: 60%, full: 80%}
      - {instrument: SIBN,   spread: 0.5%, size: 200,  min: 70%, full: 90%}
      - {instrument: POSI,   spread: 0.5%, size: 700,  min: 70%, full: 90%}
      - {instrument: SMLT,   spread: 0.5%, size: 1000, min: 70%, full: 90%}
      - {instrument: ISKJ,   spread: 1%,   size: 500,  min: 70%, full: 90%}
      - {instrument: CBOM,   spread: 0.6%, size: 100,  min: 70%, full: 90%}
      - {instrument: MVID,   spread: 0.7%, size: 1000, min: 70%, full: 90%}
      - {instrument: FLOT,   spread: 0.5%, size: 100,  min: 70%, full: 90%}
      - {instrument: BELUGA, spread: 0.5%, size: 2000, min: 70%, full: 90%}
      - {instrument: WUSH,   spread: 0.8%, size: 1000, min: 70%, full: 90%}
      - {instrument: SGZH,   spread: 0.7%, size: 500,  min: 70%, full: 90%}
      - {instrument: BSPB,   spread: 0.7%, size: 200,  min: 70%, full: 90%}
      - {instrument: BANE,   spread: 0.7%, size: 300,  min: 70%, full: 90%}
      - {instrument: KMAZ,   spread: 0.7%, size: 1000, min: 70%, full: 90%}
      - {instrument: ASTR,   spread: 1.5%, size: 200,  min: 60%, full: 80%}
      - {instrument: SOFL,   spread: 0.7%, size: 700,  min: 60%, full: 80%}
      - {instrument: SVCB,   spread: 0.7%, size: 500,  min: 60%, full: 80%}
      - {instrument: RNFT,   spread: 0.5%, size: 1000, min: 60%, full: 80%}
      - {instrument: LEAS,   spread: 0.6%, size: 1000, min: 60%, full: 80%}
      - {instrument: FESH,   spread: 0.6%, size: 200,  min: 60%, full: 80%}
      - {instrument: TATNP,  spread: 0.5%, size: 100,  min: 60%, full: 80%}
      - {instrument: RASP,   spread: 0.7%, size: 300,  min: 60%, full: 80%}
      - {instrument: SFIN,   spread: 0.6%, size: 500,  min: 60%, full: 80%}
      - {instrument: T,      spread: 0.7%, size: 300,  min: 60%, full: 80%}
      - {instrument: HEAD,   spread: 0.6%, size: 300,  min: 60%, full: 80%}
      - {instrument: MDMG,   spread: 0.8%, size: 50,   min: 60%, full: 80%}
      - {instrument: RENI,   spread: 0.8%, size: 30,   min: 60%, full: 80%}
      - {instrument: UPRO,   spread: 0.6%, size: 50,   min: 60%, full: 80%}
      - {instrument: NOTKM,  spread: 0.4%, size: 100,  min: 60%, full: 80%}
      - {instrument: RTKMP,  spread: 0.7%, size: 100,  min: 60%, full: 80%}
      - {instrument: IVAT,   spread: 0.7%, size: 50,   min: 60%, full: 80%}
      - {instrument: ENPG,   spread: 0.5%, size: 200,  min: 60%, full: 80%}
      - {instrument: OZON,   spread: 0.4%, size: 200,  min: 60%, full: 80%}
      - {instrument: CHMFM,  spread: 0.3%, size: 100,  min: 60%, full: 80%}
      - {instrument: DOMRF,  spread: 0.5%, size: 300,  min: 60%, full: 80%}
  - clause: 2.2.1 №2
    schedule: weekend
    rows:
      - {instrument: AFKS,   spread: 0.75%, size: 30,  min: 60%, full: 80%}
      - {instrument: FEES,   spread: 0.75%, size: 40,  min: 60%, full: 80%}
      - {instrument: IRAO,   spread: 0.75%, size: 10,  min: 60%, full: 80%}
      - {instrument: MAGN,   spread: 0.75%, size: 15,  min: 60%, full: 80%}
      - {instrument: MTSI,   spread: 0.75%, size: 20,  min: 60%, full: 80%}
      - {instrument: PIKK,   spread: 0.9%,  size: 50,  min: 60%, full: 80%}
      - {instrument: PLZLM,  spread: 0.75%, size: 50,  min: 60%, full: 80%}
      - {instrument: RTKM,   spread: 1.05%, size: 50,  min: 60%, full: 80%}
      - {instrument: TRNF,   spread: 1.5%,  size: 500, min: 60%, full: 80%}
      - {instrument: SPBE,   spread: 1.5%,  size: 300, min: 60%, full: 80%}
      - {instrument: MTLR,   spread: 0.75%, size: 30,  min: 60%, full: 80%}
      - {instrument: PHOR,   spread: 1%,    size: 60,  min: 60%, full: 80%}
      - {instrument: VKCO,   spread: 1.5%,  size: 100, min: 60%, full: 80%}
      - {instrument: X5,     spread: 1.5%,  size: 200, min: 60%, full: 80%}
      - {instrument: SIBN,   spread: 1.05%, size: 100, min: 60%, full: 80%}
      - {instrument: POSI,   spread: 1.5%,  size: 250, min: 60%, full: 80%}
      - {instrument: SMLT,   spread: 1.05%, size: 150, min: 60%, full: 80%}
      - {instrument: ISKJ,   spread: 1.5%,  size: 500, min: 60%, full: 80%}
      - {instrument: CBOM,   spread: 1.05%, size: 100, min: 60%, full: 80%}
      - {instrument: MVID,   spread: 1.05%, size: 200, min: 60%, full: 80%}
      - {instrument: FLOT,   spread: 1.05%, size: 50,  min: 60%, full: 80%}
      - {instrument: BELUGA, spread: 1.05%, size: 800, min: 60%, full: 80%}
      - {instrument: WUSH,   spread: 1.05%, size: 200, min: 60%, full: 80%}
      - {instrument: SGZH,   spread: 1.05%, size: 100, min: 60%, full: 80%}
      - {instrument: BSPB,   spread: 1.05%, size: 200, min: 60%, full: 80%}
      - {instrument: BANE,   spread: 1.05%, size: 200, min: 60%, full: 80%}
      - {instrument: KMAZ,   spread: 1.05%, size: 200, min: 60%, full: 80%}
      - {instrument: ASTR,   spread: 2.5%,  size: 500, min: 60%, full: 80%}
      - {instrument: SOFL,   spread: 1.05%, size: 300, min: 60%, full: 80%}
      - {instrument: SVCB,   spread: 1.05%, size: 400, min: 60%, full: 80%}
      - {instrument: RNFT,   spread: 0.9%,  size: 200, min: 60%, full: 80%}
      - {instrument: LEAS,   spread: 0.9%,  size: 500, min: 60%, full: 80%}
      - {instrument: FESH,   spread: 1.05%, size: 50,  min: 60%, full: 80%}
      - {instrument: TATNP,  spread: 1.05%, size: 100, min: 60%, full: 80%}
      - {instrument: RASP,   spread: 1.05%, size: 100, min: 60%, full: 80%}
      - {instrument: SFIN,   spread: 1.05%, size: 300, min: 60%, full: 80%}
      - {instrument: T,      spread: 1.05%, size: 200, min: 60%, full: 80%}
      - {instrument: HEAD,   spread: 0.8%,  size: 200, min: 60%, full: 80%}
      - {instrument: MDMG,   spread: 1.05%, size: 40,  min: 60%, full: 80%}
      - {instrument: RENI,   spread: 1.05%, size: 30,  min: 60%, full: 80%}
      - {instrument: UPRO,   spread: 1.05%, size: 30,  min: 60%, full: 80%}
      - {instrument: NOTKM,  spread: 0.8%,  size: 100, min: 60%, full: 80%}
      - {instrument: RTKMP,  spread: 1.05%, size: 100, min: 60%, full: 80%}
      - {instrument: IVAT,   spread: 1.05%, size: 50,  min: 60%, full: 80%}
      - {instrument: ENPG,   spread: 0.8%,  size: 200, min: 60%, full: 80%}
      - {instrument: OZON,   spread: 0.8%,  size: 200, min: 60%, full: 80%}
      - {instrument: CHMFM,  spread: 0.8%,  size: 100, min: 60%, full: 80%}
      - {instrument: DOMRF,  spread: 1.05%, size: 300, min: 60%, full: 80%}
  - clause: 2.2.1 №3
    schedule: morning-evening
    rows:
      - {instrument: AFKS,   spread: 0.4%, size: 100,  min: 70%, full: 90%}
      - {instrument: FEES,   spread: 0.5%, size: 150,  min: 70%, full: 90%}
      - {instrument: IRAO,   spread: 0.5%, size: 30,   min: 70%, full: 90%}
      - {instrument: MAGN,   spread: 0.5%, size: 50,   min: 70%, full: 90%}
      - {instrument: MTSI,   spread: 0.4%, size: 50,   min: 70%, full: 90%}
      - {instrument: PIKK,   spread: 0.4%, size: 200,  min: 70%, full: 90%}
      - {instrument: PLZLM,  spread: 0.4%, size: 50,   min: 60%, full: 80%}
      - {instrument: RTKM,   spread: 0.5%, size: 150,  min: 70%, full: 90%}
      - {instrument: TRNF,   spread: 0.5%, size: 1000, min: 70%, full: 90%}
      - {instrument: SPBE,   spread: 0.5%, size: 300,  min: 70%, full: 90%}
      - {instrument: MTLR,   spread: 0.6%, size: 100,  min: 70%, full: 90%}
      - {instrument: PHOR,   spread: 0.4%, size: 150,  min: 70%, full: 90%}
      - {instrument: VKCO,   spread: 0.5%, size: 300,  min: 60%, full: 80%}
      - {instrument: X5,     spread: 0.5%, size: 300,  min: 60%, full: 80%}
      - {instrument: SIBN,   spread: 0.5%, size: 200,  min: 70%, full: 90%}
      - {instrument: POSI,   spread: 0.5%, size: 700,  min: 70%, full: 90%}
      - {instrument: SMLT,   spread: 0.5%, size: 1000, min: 70%, full: 90%}
      - {instrument: ISKJ,   spread: 1%,   size: 500,  min: 70%, full: 90%}
      - {instrument: CBOM,   spread: 0.6%, size: 100,  min: 70%, full: 90%}
      - {instrument: MVID,   spread: 0.7%, size: 1000, min: 70%, full: 90%}
      - {instrument: FLOT,   spread: 0.5%, size: 100,  min: 70%, full: 90%}
      - {instrument: BELUGA, spread: 0.5%, size: 2000, min: 70%, full: 90%}
      - {instrument: WUSH,   spread: 0.8%, size: 1000, min: 70%, full: 90%}
      - {instrument: SGZH,   spread: 0.7%, size: 500,  min: 70%, full: 90%}
      - {instrument: BSPB,   spread: 0.7%, size: 200,  min: 70%, full: 90%}
      - {instrument: BANE,   spread: 0.7%, size: 300,  min: 70%, full: 90%}
      - {instrument: KMAZ,   spread: 0.7%, size: 1000, min: 70%, full: 90%}
      - {instrument: ASTR,   spread: 1.5%, size: 200,  min: 60%, full: 80%}
      - {instrument: SOFL,   spread: 0.7%, size: 700,  min: 60%, full: 80%}
      - {instrument: SVCB,   spread: 0.7%, size: 500,  min: 60%, full: 80%}
      - {instrument: RNFT,   spread: 0.5%, size: 1000, min: 60%, full: 80%}
      - {instrument: LEAS,   spread: 0.6%, size: 1000, min: 60%, full: 80%}
      - {instrument: FESH,   spread: 0.6%, size: 200,  min: 60%, full: 80%}
      - {instrument: TATNP,  spread: 0.5%, size: 100,  min: 60%, full: 80%}
      - {instrument: RASP,   spread: 0.7%, size: 300,  min: 60%, full: 80%}
      - {instrument: SFIN,   spread: 0.6%, size: 500,  min: 60%, full: 80%}
      - {instrument: T,      spread: 0.7%, size: 300,  min: 60%, full: 80%}
      - {instrument: HEAD,   spread: 0.6%, size: 300,  min: 60%, full: 80%}
      - {instrument: MDMG,   spread: 0.8%, size: 50,   min: 60%, full: 80%}
      - {instrument: RENI,   spread: 0.8%, size: 30,   min: 60%, full: 80%}
      - {instrument: UPRO,   spread: 0.6%, size: 50,   min: 60%, full: 80%}
      - {instrument: NOTKM,  spread: 0.4%, size: 100,  min: 60%, full: 80%}
      - {instrument: RTKMP,  spread: 0.7%, size: 100,  min: 60%, full: 80%}
      - {instrument: IVAT,   spread: 0.7%, size: 50,   min: 60%, full: 80%}
      - {instrument: ENPG,   spread: 0.5%, size: 200,  min: 60%, full: 80%}
      - {instrument: OZON,   spread: 0.4%, size: 200,  min: 60%, full: 80%}
      - {instrument: CHMFM,  spread: 0.3%, size: 100,  min: 60%, full: 80%}
      - {instrument: DOMRF,  spread: 0.5%, size: 300,  min: 60%, full: 80%}

misses:
  clause: "2.3"
  counted_per: expiry
  allowed: {1: 5, 2: 5, 3: 5, 4: 2}
  voids: instrument

payments:
  - {kind: rebate, clause: 3.1 №1, active: 0.25}
  - kind: prize
    clause: 3.1 №2
    weights: {time: 0.2, volume: 0.2, spread: 0.6}
    time_factors: {85%: 1, 75%: 0.8, 0%: 0.3}
    leagues:
      - {id: main, ru: Основная, en: Main, quanta: [1], prizes: [30000, 25000, 20000, 15000, 10000]}
      - {id: morning-evening, ru: Утро и вечер, en: Morning and evening, quanta: [2, 3], prizes: [20000, 17000, 15000, 13000, 11000]}
      - {id: weekend, ru: Выходные, en: Weekend, quanta: [4], prizes: [15000, 12000, 10000, 8000, 6000]}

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
  - id: R5
    en: >-
      The blank second-expiry cells of CHMFM and DOMRF repeat the first expiry. k=45 is ENPG, although the name
      printed for it repeats that of k=42.
    ru: >-
      Пустые ячейки второго срока у CHMFM и DOMRF повторяют первый срок. k=45 — это ENPG, хотя напечатанное для него
      название повторяет k=42.
  - id: R6
    en: >-
      A full score needs the row's maximum duration, in every quantum. Formula 1 prints 90% and q=1, which would leave
      that column unused.
    ru: >-
      Полный балл даётся за максимальную продолжительность из строки таблицы, во всех квантах. В формуле 1
      напечатано 90% и q=1, но тогда этот столбец был бы не нужен.
  - id: R7
    en: >-
      Misses are counted separately for each expiry number and quantum. One counter over its allowance loses the
      instrument in all quanta.
    ru: >-
      Пропуски считаются отдельно по каждому сроку и кванту. Превышение любого счётчика лишает вознаграждения по
      инструменту во всех квантах.
  - id: R8
    en: >-
      Formula 2 is paid although clause 3.1 names only formula 1. Each instrument has three leagues. Places go by
      rating to six decimals, then passive volume, then participant id; a zero rating or a lost instrument takes no
      place.
    ru: >-
      Формула 2 оплачивается, хотя пункт 3.1 называет только формулу 1. У каждого инструмента три лиги. Места
      определяются рейтингом до шести знаков, затем пассивным объёмом, затем кодом участника; с нулевым рейтингом или
      потерянным инструментом место не присваивается.
  - id: R9
    en: >-
      A passive trade is left out of the rating when the reports of another enrolled account show the same date,
      contract and trade number on the opposite side.
    ru: >-
      Пассивная сделка не входит в рейтинг, если в отчётах по счёту участника программы есть та же дата, контракт и
      номер сделки с противоположной стороной.
  - id: R10
    en: >-
      The undefined weight w is an equal share per expiry. The effective spread compares the mean prices of the best
      minimum size on each side, weighted by the time present.
    ru: >-
      Не определённый в тексте вес w — равная доля каждого срока. Эффективный спред — разница средних цен лучшего
      минимального объёма с каждой стороны, взвешенная по времени поддержания котировок.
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
