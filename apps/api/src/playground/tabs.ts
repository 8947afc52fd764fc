// The examples on which the playground opens. A tab is titled by its operation's name.
// Lines stay under 60 characters, which is what the editor shows at 1280 pixels.

const DECODE = `# Kopeck tells what an option's code means, and who owes
# what and when. Press the play button or Ctrl+Enter.
# Each tab above is a working example. The book icon at
# the left describes every field.
#
# This is a short code, as a terminal shows it. Its year
# is one digit, so asOf says which decade is meant.
query Decode {
  decode(code: "RI90000BJ6D", asOf: "2026-10-01") {
    contract {
      english: description
      russian: description(language: RU)
      longCode
      underlying
      type
      strike
      expiry { date basis }
      segments { text field meaning }
    }
    warnings { code message }
    errors { code message path }
  }
}
`;

const DECODE_ALL = `# Many codes in one call, in any mix of formats. The third
# is typed in lower case, and is tidied with a warning. The
# last names 31 November: it fails, and the others do not.
query DecodeAll {
  decodeAll(
    asOf: "2026-10-01"
    codes: [
      "UR200000I5JH"
      "RTS-6.12M150612PA 175000"
      "sberp161226ce300"
      "BR-12.26M311126CA75"
    ]
  ) {
    contract { code family type strike expiry { date } }
    warnings { code message }
    errors { code message path }
  }
}
`;

const FUTURE = `# A future has codes of its own: SiZ6 in a terminal, and
# Si-12.26 in full. Try USDRUBF, which never expires, to
# see why it is refused.
query Future {
  decodeFuture(code: "SiZ6", asOf: "2026-10-01") {
    future {
      code
      shortCode
      description
      expiry { date basis }
      terms { minStep stepValue stepValueCurrency }
    }
    warnings { code message }
    errors { code message path }
  }
}
`;

const ENCODE = `# The other way round: describe an option and get its code.
# Try a day on which no series ends. A short code cannot
# say it, but MOEX_LONG can.
query Encode {
  encode(
    input: {
      format: MOEX_SHORT
      underlying: "RTS-12.26"
      lastTradingDay: "2026-12-17"
      type: PUT
      strike: "110000"
    }
  ) {
    contract { code longCode description }
    warnings { code message }
    errors { code message path }
  }
}
`;

const SERIES = `# The RTS series that end from 1 to 17 December 2026,
# each with its calls at three strikes. The basis tells
# how sure the date is.
query Series {
  series(
    input: {
      asset: "RTS"
      from: "2026-12-01"
      to: "2026-12-17"
    }
  ) {
    series {
      cycle
      underlying
      expiry { date basis }
      options(
        type: CALL
        strikes: { from: 110000, to: 115000, step: 2500 }
      ) {
        shortCode
        longCode
      }
    }
    warnings { code message }
    errors { code message path }
  }
}
`;

const CHAIN = `# An option board: the call and the put of each strike, for
# the series that ends on 17 December. Set the step to 0.
# The board then has a problem, and the rest is still there.
query Chain {
  series(
    input: {
      asset: "RTS"
      from: "2026-12-17"
      to: "2026-12-17"
    }
  ) {
    series {
      underlying
      chain(
        strikes: { from: 110000, to: 115000, step: 2500 }
      ) {
        rows {
          call { shortCode }
          strike
          put { shortCode }
        }
        errors { reason message(language: RU) path }
      }
    }
    warnings { code message }
    errors { code message path }
  }
}
`;

const CALENDAR = `# The derivatives market's days around Russia Day, which is
# Friday 12 June. A weekend session is not a trading day:
# its trades belong to the next one.
query Calendar {
  calendar(from: "2026-06-11", to: "2026-06-15") {
    days { date isTradingDay isProjected }
    warnings { code message }
    errors { code message path }
  }
}
`;

const ASSETS = `# The assets that are known, with the terms that turn a
# price into money. Leave out the family to see them all.
# Where terms is null, a computation needs them as input.
query Assets {
  assets(family: MOEX_ENERGY) {
    code
    shortCode
    terms { minStep stepValue stepValueCurrency }
  }
}
`;

const SPECIFICATIONS = `# Each family of options: how its codes are written, and
# its formulas with the clauses that state them.
query Specifications {
  specifications {
    family
    name
    codePattern
    example
    formulas { name formula clause }
    parameters { name symbol description }
  }
}
`;

const PREMIUM = `# Ten calls on a share, bought on a Friday and paid for on
# Monday. An amount below zero is one that you pay.
# The step and its value are built in for SBER. For most
# other shares you give them in terms, as is shown here.
# A mutation here stores nothing, and is safe to repeat.
mutation Premium {
  computePremium(
    input: {
      code: "SBERP161226CE300"
      date: "2026-11-20"
      quantity: 10
      price: "12.35"
      terms: { minStep: "0.01", stepValue: "0.01" }
    }
  ) {
    value { amount currency }
    obligations {
      kind
      amount
      currency
      dueDate
      steps { label formula value clause }
    }
    warnings { code message }
    errors { code message path }
  }
}
`;

const MARGIN = `# A margined option has no premium to pay at once. Each day
# the change in its value is paid instead. Four Brent calls
# are bought at 1.10, and the day settles at 1.18. The step
# is valued in dollars, so the day's rate is needed.
mutation Margin {
  computeVariationMargin(
    input: {
      code: "BR-12.26M251126CA75"
      date: "2026-11-20"
      quantity: 4
      referencePrice: "1.10"
      settlementPrice: "1.18"
      usdRate: "80.1234"
    }
  ) {
    obligations {
      amount
      currency
      dueDate
      steps { label formula value clause }
    }
    warnings { code message }
    errors { code message path }
  }
}
`;

const EXERCISE = `# Three Brent calls expire in the money. Each takes a last
# margin from 0.95 to zero, and opens a future at 75.
# Try an underlyingPrice of 75, where half are exercised,
# or add refused: 1.
mutation Exercise {
  computeExercise(
    input: {
      code: "BR-12.26M251126CA75"
      asOf: "2026-11-25"
      quantity: 3
      underlyingPrice: "75.80"
      referencePrice: "0.95"
      usdRate: "80.25"
    }
  ) {
    moneyness
    exercised
    lapsed
    obligations {
      kind
      amount
      dueDate
      steps { label formula value clause }
    }
    deliveries { future quantity price value { amount } }
    warnings { code message }
    errors { code message path }
  }
}
`;

const BOOK = `# One book from purchase to expiry. DESK buys four Brent
# calls on Friday and sells one on Monday. The other three
# expire in the money on Wednesday, and become futures.
# Delete a price or a rate to see how it is asked for.
mutation Book($code: String! = "BR-12.26M251126CA75") {
  clearBook(
    input: {
      from: "2026-11-20"
      to: "2026-11-25"
      trades: [
        { account: "DESK", code: $code
          date: "2026-11-20", quantity: 4, price: "1.10" }
        { account: "DESK", code: $code
          date: "2026-11-23", quantity: -1, price: "1.35" }
      ]
      # The last day needs none: it settles at zero.
      settlementPrices: [
        { code: $code, date: "2026-11-20", price: "1.18" }
        { code: $code, date: "2026-11-23", price: "1.31" }
        { code: $code, date: "2026-11-24", price: "0.95" }
      ]
      usdRates: [
        { date: "2026-11-20", rate: "80.1234" }
        { date: "2026-11-23", rate: "80.5" }
        { date: "2026-11-24", rate: "79.9876" }
        { date: "2026-11-25", rate: "80.25" }
      ]
      underlyingPrices: [
        { underlying: "BR-12.26"
          date: "2026-11-25", price: "75.80" }
      ]
    }
  ) {
    totals { dueDate amount currency }
    deliveries { future quantity price value { amount } }
    positions { code quantity }
    obligations {
      date
      kind
      amount
      steps { label formula value }
    }
    warnings { code message }
    errors { code message path }
  }
}
`;

const HEDGE = `# Options hedged with futures. DESK buys two calls on the
# Si future and sells two futures. The next day the calls
# expire in the money, and deliver two futures at 80000.
# With marginDeliveries these join the book and close the
# hedge. Set it to false, and they are only listed.
mutation Hedge($call: String! = "Si-12.26M191126CA80000") {
  clearBook(
    input: {
      from: "2026-11-18"
      to: "2026-11-19"
      marginDeliveries: true
      trades: [
        { account: "DESK", code: $call
          date: "2026-11-18", quantity: 2, price: 650 }
        { account: "DESK", code: "SiZ6"
          date: "2026-11-18", quantity: -2, price: 80500 }
      ]
      # The future's price also settles the calls.
      settlementPrices: [
        { code: $call, date: "2026-11-18", price: 720 }
        { code: "SiZ6", date: "2026-11-18", price: 80600 }
        { code: "SiZ6", date: "2026-11-19", price: 80900 }
      ]
    }
  ) {
    totals { dueDate amount currency }
    obligations { date amount }
    futureMargins { date amount future { code } }
    deliveries { future quantity price }
    positions { code quantity }
    warnings { code message }
    errors { code message path }
  }
}
`;

const RECONCILE = `# Why does the broker's margin differ? Here are the first
# three days of the Book tab, and a broker's figures for
# them. One agrees, one lacks a trade, and one was computed
# at the previous day's rate.
mutation Reconcile($code: String! = "BR-12.26M251126CA75") {
  reconcile(
    input: {
      reported: [
        { account: "DESK", code: $code
          date: "2026-11-20", amount: "256.40" }
        { account: "DESK", code: $code
          date: "2026-11-23", amount: "418.60" }
        { account: "DESK", code: $code
          date: "2026-11-24", amount: "-869.40" }
      ]
      book: {
        from: "2026-11-20"
        to: "2026-11-24"
        trades: [
          { account: "DESK", code: $code, id: "501"
            date: "2026-11-20", quantity: 4, price: 1.10 }
          { account: "DESK", code: $code, id: "502"
            date: "2026-11-23", quantity: -1, price: 1.35 }
        ]
        settlementPrices: [
          { code: $code, date: "2026-11-20", price: 1.18 }
          { code: $code, date: "2026-11-23", price: 1.31 }
          { code: $code, date: "2026-11-24", price: 0.95 }
        ]
        usdRates: [
          { date: "2026-11-20", rate: 80.1234 }
          { date: "2026-11-23", rate: 80.5 }
          { date: "2026-11-24", rate: 79.9876 }
        ]
      }
    }
  ) {
    matched
    differences {
      date
      reported
      computed
      causes { kind }
      english: message
      russian: message(language: RU)
    }
    warnings { code message }
    errors { code message path }
  }
}
`;

export const TABS: readonly string[] = [
  DECODE,
  DECODE_ALL,
  FUTURE,
  ENCODE,
  SERIES,
  CHAIN,
  CALENDAR,
  ASSETS,
  SPECIFICATIONS,
  PREMIUM,
  MARGIN,
  EXERCISE,
  BOOK,
  HEDGE,
  RECONCILE,
];
