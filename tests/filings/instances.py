"""Small filings of an invented company, in millions of dollars. Every statement in them adds up."""

from xml.sax.saxutils import escape

RECEIVABLES = "NetIncreaseDecreaseInReceivablesOperatingActivities"
PAYABLES = "NetIncreaseDecreaseInPayablesAndAccruedExpensesOperatingActivities"
OTHER = "OtherAdjustmentsToCashFlowsFromOperatingActivities"
ALLOWANCE = "AllowanceForBorrowedFundsUsedDuringConstructionCredit"
FLOWS = {
    **{"NetIncomeLoss": 90, "DepreciationAndDepletion": 70, RECEIVABLES: 15, PAYABLES: 5},
    **{"NetCashFlowFromOperatingActivities": 150, "CashFlowsProvidedFromUsedInInvestmentActivities": -100},
    **{"GrossAdditionsToUtilityPlantLessNuclearFuelInvestingActivities": 100, "CashOutflowsForPlant": 100},
    **{"DividendsOnCommonStock": 40, "CashFlowsProvidedFromUsedInFinancingActivities": -40},
    **{"NetIncreaseDecreaseInCashAndCashEquivalents": 10, "DividendsDeclaredCommonStock": 40},
    **{"OperatingRevenues": 600, "OperationExpense": 375, "DepreciationExpense": 70, "IncomeTaxesOperatingIncome": 20},
    **{"UtilityOperatingExpenses": 465, "NetUtilityOperatingIncome": 135, "IncomeBeforeExtraordinaryItems": 90},
    **{"InterestOnLongTermDebt": 50, ALLOWANCE: 5, "NetInterestCharges": 45},
}
BALANCES = {
    **{"UtilityPlantAndNuclearFuelNet": 1950, "Cash": 20, "CurrentAndAccruedAssets": 20},
    **{"AccumulatedDeferredIncomeTaxes": 30, "DeferredDebits": 30, "AssetsAndOtherDebits": 2000},
    **{"CommonStockIssued": 800, "ProprietaryCapital": 800, "Bonds": 900, "LongTermDebt": 900},
    **{"NotesPayable": 100, "CurrentAndAccruedLiabilities": 100},
    **{"AccumulatedDeferredIncomeTaxesOther": 200, "DeferredCredits": 200, "LiabilitiesAndOtherCredits": 2000},
}
ABOUT = {"FormType": "1", "ReportPeriod": "Q4", "CompanyIdentifier": "C999", "RespondentLegalName": "Example Light"}


def fact(tag, millions, context):
    return f'<f:{tag} contextRef="{context}" unitRef="usd">{round(millions * 10**6)}</f:{tag}>'


def context(name, period, row=""):
    member = f'<segment><d:typedMember dimension="f:Axis"><f:Row>{row}</f:Row></d:typedMember></segment>' if row else ""
    return f'<context id="{name}"><entity>{member}</entity><period>{period}</period></context>'


def span(year, start="01-01"):
    return f"<startDate>{year}-{start}</startDate><endDate>{year}-12-31</endDate>"


def filing(path, year=2024, now=None, before=None, rows=(), extra="", **about):
    """`now` and `before` change the lines of each year; None empties one. `rows` are this year's free-text rows."""
    about = ABOUT | {"ReportYear": year, "ReportDate": f"{year + 1}-04-15"} | about
    body = [f'<f:{tag} contextRef="d{year}">{escape(str(text))}</f:{tag}>' for tag, text in about.items()]
    for each, changes in ((year, now), (year - 1, before)):
        lines = {tag: value for tag, value in (FLOWS | BALANCES | (changes or {})).items() if value is not None}
        body += [fact(tag, value, f"{'i' if tag in BALANCES else 'd'}{each}") for tag, value in lines.items()]
        body += [context(f"d{each}", span(each)), context(f"i{each}", f"<instant>{each}-12-31</instant>")]
    for at, (text, value) in enumerate(rows, 1):
        body += [context(f"r{at}", span(year), at), fact(OTHER, value, f"r{at}")]
        body.append(f'<f:{OTHER}Description contextRef="r{at}">{escape(text)}</f:{OTHER}Description>')
    spaces = 'xmlns="http://www.xbrl.org/2003/instance" xmlns:f="urn:form" xmlns:d="http://xbrl.org/2006/xbrldi"'
    unit = '<unit id="usd"><measure>iso4217:USD</measure></unit>'
    path.write_text("\n".join([f"<xbrl {spaces}>", *body, extra, unit, "</xbrl>"]), encoding="utf-8")
    return path
