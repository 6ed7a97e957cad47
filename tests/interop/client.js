// node client.js PORT 4.2|4.4|5.0SP2 MAKER CUSTOMER
//
// A market-maker and a customer on jspurefix, which shares no code with QuickFIX, and reads its own dictionaries.
// Prints a line of JSON for each message as jspurefix parsed it, and for each complaint of its own.
'use strict'
require('reflect-metadata')
const { AsciiSession, EmptyLogFactory, SessionLauncher } = require('jspurefix')

const [port, version, makerId, customerId] = process.argv.slice(2)
const CALL = 'XYZ270115C00050000'
const PUT = 'XYZ270115P00050000'
const isFixt = version === '5.0SP2'
const isFrom44 = version !== '4.2'

const print = (line) => console.log(JSON.stringify(line))
// FIX 4.4 wraps in components what 4.2 has in the message itself.
const component = (name, fields) => (isFrom44 ? { [name]: fields } : fields)
const instrument = (Symbol) => component('Instrument', { Symbol })

class Peer extends AsciiSession {
  constructor (config, ready) {
    super(config)
    this.checkMsgIntegrity = true // answer with a Reject whatever the dictionary does not allow
    this.compId = config.description.SenderCompId
    this.ready = ready
  }

  // Resolves when all that the venue owes for the message has come.
  ask (type, body) {
    this.send(type, body)
    return this.barrier()
  }

  barrier () {
    return new Promise((resolve) => {
      this.answered = resolve
      this.send('1', { TestReqID: 'barrier' })
    })
  }

  onMsg (type, view) {
    print({ session: this.compId, type, message: view.toObject() })
    super.onMsg(type, view)
    if (type === '0' && view.getString('TestReqID') === 'barrier') setImmediate(this.answered)
  }

  onEncoded (type, text) {
    if (type === '3' || type === '2') print({ session: this.compId, complaint: text })
  }

  onStopped (error) {
    if (error) print({ session: this.compId, complaint: error.message })
  }

  onReady () { this.ready(this) }
  onLogon () { return true }
  onDecoded () {}
  onApplicationMsg () {}
}

function logOn (compId) {
  const description = {
    application: {
      type: 'initiator',
      name: compId,
      protocol: 'ascii',
      dictionary: { 4.2: 'qf42', 4.4: 'qf44', '5.0SP2': 'qf50sp2' }[version],
      tcp: { host: '127.0.0.1', port: Number(port) }
    },
    BeginString: isFixt ? 'FIXT.1.1' : `FIX.${version}`,
    ...(isFixt ? { Logon: { DefaultApplVerID: '9' } } : {}),
    SenderCompId: compId,
    TargetCompID: 'HYBRID',
    HeartBtInt: 30,
    ResetSeqNumFlag: true
  }
  return new Promise((resolve, reject) => {
    const launcher = new SessionLauncher(description, null, new EmptyLogFactory())
    launcher.makeFactory = () => ({ makeSession: (config) => new Peer(config, resolve) })
    launcher.run().then(() => reject(new Error(`${compId} was not logged on`)), reject)
  })
}

function massQuote (QuoteID, quotes) {
  const NoQuoteEntries = quotes.map(([QuoteEntryID, symbol, BidPx, OfferPx]) => (
    { QuoteEntryID, ...instrument(symbol), BidPx, OfferPx, BidSize: 20, OfferSize: 20 }
  ))
  const set = {
    QuoteSetID: '1',
    ...component('UnderlyingInstrument', { UnderlyingSymbol: 'XYZ' }),
    [isFrom44 ? 'TotNoQuoteEntries' : 'TotQuoteEntries']: quotes.length,
    ...component('QuotEntryGrp', { NoQuoteEntries })
  }
  return { QuoteID, ...component('QuotSetGrp', { NoQuoteSets: [set] }) }
}

function buy (ClOrdID, symbol, OrderQty, Price, OrigClOrdID) {
  return {
    ClOrdID,
    OrigClOrdID,
    HandlInst: '1',
    ...instrument(symbol),
    Side: '1',
    TransactTime: new Date(),
    ...component('OrderQtyData', { OrderQty }),
    OrdType: '2',
    Price
  }
}

function subscription (symbol) {
  return {
    MDReqID: 'depth',
    SubscriptionRequestType: '1',
    MarketDepth: 0,
    MDUpdateType: 1,
    ...component('MDReqGrp', { NoMDEntryTypes: ['0', '1', '2'].map((MDEntryType) => ({ MDEntryType })) }),
    ...component('InstrmtMDReqGrp', { NoRelatedSym: [instrument(symbol)] })
  }
}

async function main () {
  const maker = await logOn(makerId)
  const customer = await logOn(customerId)

  await maker.ask('i', massQuote('quotes', [['call', CALL, 1.05, 1.15], ['off-tick', PUT, 0.91, 1.1]]))
  await customer.ask('V', subscription(CALL))
  await customer.ask('D', buy('lift', CALL, 5, 1.15))
  await customer.ask('D', buy('rest', CALL, 5, 0.5))
  await customer.ask('G', buy('raise', CALL, 8, 0.55, 'rest'))
  await customer.ask('F', buy('pull', CALL, 8, undefined, 'raise'))
  await customer.ask('F', buy('too-late', CALL, 5, undefined, 'lift'))
  await customer.ask('D', buy('unlisted', 'XYZ270115C00099000', 1, 1))
  await customer.ask('c', { SecurityReqID: 'define', SecurityRequestType: 3, ...instrument('XYZ') })
  await customer.ask('e', { SecurityStatusReqID: 'status', SubscriptionRequestType: '0', ...instrument(CALL) })
  await customer.ask('g', { TradSesReqID: 'hours', SubscriptionRequestType: '0' })
  await maker.barrier()
  customer.done()
  maker.done()
}

main().catch((error) => {
  console.error(error)
  process.exit(1)
})
