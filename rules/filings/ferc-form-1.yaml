# How `whynotch import` turns a FERC Form 1 into a case. This is an interpretation: neither FERC nor any agency
# prescribes it. To use your own, copy this file to a folder, change it, and pass --rules FOLDER.
format: 1
form: FERC Form 1
form_type: "1"
annual: Q4
currency: USD
identity:
  form: FormType
  period: ReportPeriod
  year: ReportYear
  company: CompanyIdentifier
  issuer: RespondentLegalName
  dates: [ReportDate, AttestationDate]
  resubmission: SubmissionType

notes:
  - >-
    The figures are as reported in FERC Form 1, not as an agency would adjust them. Which lines make each figure is an
    interpretation.

# Each figure is a sum of lines, by their tags, and of figures that stand above it.
figures:
  operating_cash_flow: [NetCashFlowFromOperatingActivities]
  # Movements in regulatory assets and liabilities stay in.
  cash_flow_before_working_capital:
    - operating_cash_flow
    - NetIncreaseDecreaseInReceivablesOperatingActivities
    - NetIncreaseDecreaseInInventoryOperatingActivities
    - NetIncreaseDecreaseInAllowancesInventoryOperatingActivities
    - less NetIncreaseDecreaseInPayablesAndAccruedExpensesOperatingActivities
  net_interest: [NetInterestCharges]
  gross_interest: [net_interest, AllowanceForBorrowedFundsUsedDuringConstructionCredit]
  leases: [ObligationsUnderCapitalLeaseNoncurrent, ObligationsUnderCapitalLeasesCurrent]
  debt: [LongTermDebt, NotesPayable, NotesPayableToAssociatedCompanies, leases]
  dividends_paid: [DividendsOnCommonStock, DividendsOnPreferredStock]
  common_dividends_paid: [DividendsOnCommonStock]
  common_dividends_declared: [DividendsDeclaredCommonStock]
  preferred_dividends_paid: [DividendsOnPreferredStock]
  preferred_dividends_declared: [DividendsDeclaredPreferredStock]
  equity: [ProprietaryCapital]
  common_equity: [equity, less PreferredStockIssued]
  net_deferred_taxes:
    - AccumulatedDeferredIncomeTaxesAcceleratedAmortizationProperty
    - AccumulatedDeferredIncomeTaxesOtherProperty
    - AccumulatedDeferredIncomeTaxesOther
    - less AccumulatedDeferredIncomeTaxes
  capitalization: [debt, equity, net_deferred_taxes]
  cash: [CashAndWorkingFunds, Cash, WorkingFunds, TemporaryCashInvestments]
  net_plant: [UtilityPlantAndNuclearFuelNet]
  subsidiaries: [InvestmentInSubsidiaryCompanies]
  total_assets: [AssetsAndOtherDebits]
  capital_spending: [CashOutflowsForPlant]
  buybacks: [PaymentsForRetirementOfCommonStockFinancingActivities]
  revenue: [OperatingRevenues]
  net_income_for_common: [NetIncomeLoss, less DividendsOnPreferredStock]
  depreciation:
    - DepreciationExpense
    - DepreciationExpenseForAssetRetirementCosts
    - AmortizationAndDepletionOfUtilityPlant
    - AmortizationOfElectricPlantAcquisitionAdjustments
    - AmortizationOfPropertyLossesUnrecoveredPlantAndRegulatoryStudyCosts
    - AmortizationOfConversionExpenses
  # The form counts income taxes among operating expenses.
  operating_income_before_tax:
    - NetUtilityOperatingIncome
    - IncomeTaxesOperatingIncome
    - IncomeTaxesUtilityOperatingIncomeOther
    - ProvisionsForDeferredIncomeTaxesUtilityOperatingIncome
    - less ProvisionForDeferredIncomeTaxesCreditOperatingIncome
    - InvestmentTaxCreditAdjustments
  ebitda: [operating_income_before_tax, depreciation]

# Each methodology's yearly facts, and the figure that feeds each.
methodologies:
  moodys-utilities:
    facts:
      cfo_pre_wc: cash_flow_before_working_capital
      interest_expense: gross_interest
      debt: debt
      dividends: dividends_paid
      capitalization: capitalization
  moodys-networks:
    facts:
      ffo: cash_flow_before_working_capital
      interest_expense: gross_interest
      debt: debt
      cash: cash
      dividends: dividends_paid
      fixed_assets: net_plant
      capex: capital_spending
    notes:
      - FFO is taken as operating cash flow before working capital. Movements in regulatory balances stay in it.
  sp-utilities:
    facts:
      revenue: revenue
      ebitda: ebitda
      depreciation: depreciation
      ebit: operating_income_before_tax
      interest_expense: net_interest
      debt: debt
      equity: equity
      common_equity: common_equity
      net_income: net_income_for_common
      total_assets: total_assets
      cfo: operating_cash_flow
      capex: capital_spending
      dividends: dividends_paid
      buybacks: buybacks
    notes:
      - >-
        Cash interest and cash income taxes are not tagged in the form, and FFO needs both. No input of an adjustment is
        imported, such as cash, capitalized interest or pensions. EBITDA and EBIT are those of utility operations alone.
      - >-
        Reported debt holds both capital lease lines of the form, which may include operating leases. Take them out of it
        before giving them to a lease adjustment.

# If `when` holds for a year, `say` is a point for review in each case that uses a figure under `about`.
checks:
  common-dividends:
    about: [dividends_paid]
    when: >-
      abs(common_dividends_paid - abs(common_dividends_declared))
      > max(10% * abs(common_dividends_declared), 0.5% * abs(operating_cash_flow))
    say: >-
      Common dividends declared in {year} are {common_dividends_declared}, but the cash flow statement's dividend line
      gives {common_dividends_paid}, which is what the case uses. Check what was paid.
  preferred-dividends:
    about: [dividends_paid]
    when: >-
      abs(preferred_dividends_paid - abs(preferred_dividends_declared))
      > max(10% * abs(preferred_dividends_declared), 0.5% * abs(operating_cash_flow))
    say: >-
      Preferred dividends declared in {year} are {preferred_dividends_declared}, but the cash flow statement's dividend
      line gives {preferred_dividends_paid}, which is what the case uses. Check what was paid.
  low-interest:
    about: [gross_interest, net_interest]
    when: gross_interest < 1.5% * debt and debt > 0
    say: Interest of {gross_interest} in {year} is below 1.5% of year-end debt of {debt}. Check both.
  high-interest:
    about: [gross_interest, net_interest]
    when: gross_interest > 12% * debt and debt > 0
    say: Interest of {gross_interest} in {year} is above 12% of year-end debt of {debt}. Check both.
  no-debt:
    about: [debt]
    when: debt == 0 and defined(gross_interest)
    say: >-
      The filing shows no debt for {year}, and interest of {gross_interest}. Check whether an affiliate borrows for the
      company.
  no-plant:
    about: [debt]
    when: net_plant < 5% * total_assets
    say: >-
      Net utility plant for {year} is only {net_plant}, in total assets of {total_assets}. Check that the company is an
      operating utility.
  subsidiaries:
    about: [debt]
    when: abs(subsidiaries) > 5% * total_assets
    say: >-
      The figures for {year} are not consolidated: subsidiaries stand at {subsidiaries} by the equity method, in total
      assets of {total_assets}. Their debt and cash flow are left out.

# Filers add rows of their own. Those whose description has one of `words`, and none of `unless`, are listed.
rows:
  working-capital:
    about: [cash_flow_before_working_capital]
    lines: [NoncashAdjustmentsToCashFlowsFromOperatingActivities, OtherAdjustmentsToCashFlowsFromOperatingActivities]
    words: [working cap, receiv, payab, unbilled, inventor, materials, supplies, fuel stock, prepa, accru, current,
      deposit, collateral, margin]
    unless: [noncurrent, non-current, non current]
    say: >-
      These free-text rows of operating cash flow for {year} may be working capital, and have not been taken out: {rows}.
  unexplained:
    about: [cash_flow_before_working_capital]
    lines: [NoncashAdjustmentsToCashFlowsFromOperatingActivities, OtherAdjustmentsToCashFlowsFromOperatingActivities]
    words: [footnote, no description]
    say: >-
      These rows of operating cash flow for {year} are explained only in a footnote, if at all, and may hold working
      capital: {rows}.
  distributions:
    about: [dividends_paid]
    lines:
      - OtherRetirementsOfBalancesImpactingCashFlowsFromFinancingActivities
      - OtherAdjustmentsToCashFlowsFromFinancingActivities
      - OtherAdjustmentsByOutsideSourcesToCashFlowsFromFinancingActivities
    words: [divid, distribut, patronage, capital credit, return of capital]
    say: "These free-text rows of financing cash flow for {year} may be dividends, and are not counted as such: {rows}."

# The form's lines by schedule: each tag with a label. A total lists its `lines`, which must add up to it; `less` marks one
# that is taken away. A line with `rows` is the sum of free-text rows, whose descriptions have that tag.
schedules:
  statement of cash flows (page 120):
    NetIncreaseDecreaseInCashAndCashEquivalents:
      label: Change in cash
      lines:
        NetCashFlowFromOperatingActivities:
          label: Operating cash flow
          lines:
            NetIncomeLoss: Net income
            DepreciationAndDepletion: Depreciation and depletion
            NoncashAdjustmentsToCashFlowsFromOperatingActivities:
              label: Amortization
              rows: NoncashAdjustmentsToCashFlowsFromOperatingActivitiesDescription
            DeferredIncomeTaxesNet: Deferred income taxes
            InvestmentTaxCreditAdjustmentsNet: Investment tax credits
            less NetIncreaseDecreaseInReceivablesOperatingActivities: Increase in receivables
            less NetIncreaseDecreaseInInventoryOperatingActivities: Increase in inventory
            less NetIncreaseDecreaseInAllowancesInventoryOperatingActivities: Increase in allowances
            NetIncreaseDecreaseInPayablesAndAccruedExpensesOperatingActivities: Increase in payables and accruals
            less NetIncreaseDecreaseInOtherRegulatoryAssetsOperatingActivities: Increase in regulatory assets
            NetIncreaseDecreaseInOtherRegulatoryLiabilitiesOperatingActivities: Increase in regulatory liabilities
            less AllowanceForOtherFundsUsedDuringConstructionOperatingActivities: Allowance for equity funds
            less UndistributedEarningsFromSubsidiaryCompaniesOperatingActivities: Undistributed earnings of subsidiaries
            OtherAdjustmentsToCashFlowsFromOperatingActivities:
              label: Other operating items
              rows: OtherAdjustmentsToCashFlowsFromOperatingActivitiesDescription
        CashFlowsProvidedFromUsedInInvestmentActivities:
          label: Investing cash flow
          lines:
            less CashOutflowsForPlant:
              label: Cash outflows for plant
              lines:
                GrossAdditionsToUtilityPlantLessNuclearFuelInvestingActivities: Additions to utility plant
                GrossAdditionsToNuclearFuelInvestingActivities: Additions to nuclear fuel
                GrossAdditionsToCommonUtilityPlantInvestingActivities: Additions to common plant
                GrossAdditionsToNonutilityPlantInvestingActivities: Additions to nonutility plant
                less AllowanceForOtherFundsUsedDuringConstructionInvestingActivities: Allowance for equity funds
                OtherConstructionAndAcquisitionOfPlantInvestmentActivities:
                  label: Other plant
                  rows: OtherConstructionAndAcquisitionOfPlantInvestmentActivitiesDescription
            less AcquisitionOfOtherNoncurrentAssets: Other noncurrent assets bought
            ProceedsFromDisposalOfNoncurrentAssets: Noncurrent assets sold
            less InvestmentsInAndAdvancesToAssociatedAndSubsidiaryCompanies: Invested in affiliates
            ContributionsAndAdvancesFromAssociatedAndSubsidiaryCompanies: Received from affiliates
            DispositionOfInvestmentsInAndAdvancesToAssociatedAndSubsidiaryCompanies: Investments in affiliates sold
            less PurchaseOfInvestmentSecurities: Securities bought
            ProceedsFromSalesOfInvestmentSecurities: Securities sold
            less LoansMadeOrPurchased: Loans made
            CollectionsOnLoans: Loans collected
            less NetIncreaseDecreaseInReceivablesInvestingActivities: Increase in receivables
            less NetIncreaseDecreaseInInventoryInvestingActivities: Increase in inventory
            less NetIncreaseDecreaseInAllowancesHeldForSpeculationInvestingActivities: Increase in allowances
            NetIncreaseDecreaseInPayablesAndAccruedExpensesInvestingActivities: Increase in payables and accruals
            OtherAdjustmentsToCashFlowsFromInvestmentActivities:
              label: Other investing items
              rows: OtherAdjustmentsToCashFlowsFromInvestmentActivitiesDescription
        CashFlowsProvidedFromUsedInFinancingActivities:
          label: Financing cash flow
          lines:
            CashProvidedByOutsideSources: Cash from outside sources
            less PaymentsForRetirementOfLongTermDebtFinancingActivities: Long-term debt repaid
            less PaymentsForRetirementOfPreferredStockFinancingActivities: Preferred stock retired
            less PaymentsForRetirementOfCommonStockFinancingActivities: Common stock retired
            less OtherRetirementsOfBalancesImpactingCashFlowsFromFinancingActivities:
              label: Other retirements
              rows: DescriptionOfOtherRetirementsImpactingCashFlowsFromFinancingActivities
            less NetDecreaseInShortTermDebt: Short-term debt repaid
            less DividendsOnPreferredStock: Dividends on preferred stock
            less DividendsOnCommonStock: Dividends on common stock
    OtherAdjustmentsToCashFlowsFromFinancingActivities:
      label: Other issues
      rows: OtherAdjustmentsToCashFlowsFromFinancingActivitiesDescription
    OtherAdjustmentsByOutsideSourcesToCashFlowsFromFinancingActivities:
      label: Other outside sources
      rows: DescriptionForOtherAdjustmentsByOutsideSourcesToCashFlowsFromFinancingActivities

  statement of income (page 114):
    IncomeBeforeExtraordinaryItems:
      label: Income before extraordinary items
      lines:
        NetUtilityOperatingIncome:
          label: Net utility operating income
          lines:
            OperatingRevenues: Operating revenues
            less UtilityOperatingExpenses:
              label: Utility operating expenses
              lines:
                OperationExpense: Operation
                MaintenanceExpense: Maintenance
                DepreciationExpense: Depreciation
                DepreciationExpenseForAssetRetirementCosts: Depreciation of asset retirement costs
                AmortizationAndDepletionOfUtilityPlant: Amortization and depletion of plant
                AmortizationOfElectricPlantAcquisitionAdjustments: Amortization of acquisition adjustments
                AmortizationOfPropertyLossesUnrecoveredPlantAndRegulatoryStudyCosts: Amortization of property losses
                AmortizationOfConversionExpenses: Amortization of conversion expenses
                RegulatoryDebits: Regulatory debits
                less RegulatoryCredits: Regulatory credits
                TaxesOtherThanIncomeTaxesUtilityOperatingIncome: Taxes other than income taxes
                IncomeTaxesOperatingIncome: Federal income taxes
                IncomeTaxesUtilityOperatingIncomeOther: Other income taxes
                ProvisionsForDeferredIncomeTaxesUtilityOperatingIncome: Deferred income taxes
                less ProvisionForDeferredIncomeTaxesCreditOperatingIncome: Deferred income tax credit
                InvestmentTaxCreditAdjustments: Investment tax credit adjustments
                less GainsFromDispositionOfPlant: Gains on plant
                LossesFromDispositionOfServiceCompanyPlant: Losses on plant
                less GainsFromDispositionOfAllowances: Gains on allowances
                LossesFromDispositionOfAllowances: Losses on allowances
                AccretionExpense: Accretion
        NetOtherIncomeAndDeductions: Net other income
        less NetInterestCharges:
          label: Net interest charges
          lines:
            InterestOnLongTermDebt: Interest on long-term debt
            AmortizationOfDebtDiscountAndExpense: Amortization of debt discount and expense
            AmortizationOfLossOnReacquiredDebt: Amortization of loss on reacquired debt
            less AmortizationOfPremiumOnDebtCredit: Amortization of premium
            less AmortizationOfGainOnReacquiredDebtCredit: Amortization of gain on reacquired debt
            InterestOnDebtToAssociatedCompanies: Interest to associated companies
            OtherInterestExpense: Other interest
            less AllowanceForBorrowedFundsUsedDuringConstructionCredit: Allowance for borrowed funds

  statement of retained earnings (page 118):
    DividendsDeclaredCommonStock: Dividends declared on common stock
    DividendsDeclaredPreferredStock: Dividends declared on preferred stock

  balance sheet (page 110):
    AssetsAndOtherDebits:
      label: Total assets
      lines:
        UtilityPlantAndNuclearFuelNet: Net utility plant
        OtherElectricPlantAdjustments: Plant adjustments
        GasStoredUndergroundNoncurrent: Noncurrent gas in store
        OtherPropertyAndInvestments: Other property and investments
        CurrentAndAccruedAssets:
          label: Current and accrued assets
          lines:
            CashAndWorkingFunds: Cash and working funds
            Cash: Cash
            SpecialDeposits: Special deposits
            WorkingFunds: Working funds
            TemporaryCashInvestments: Temporary cash investments
            NotesReceivable: Notes receivable
            CustomerAccountsReceivable: Customer receivables
            OtherAccountsReceivable: Other receivables
            less AccumulatedProvisionForUncollectibleAccountsCredit: Provision for bad debts
            NotesReceivableFromAssociatedCompanies: Notes due from associated companies
            AccountsReceivableFromAssociatedCompanies: Receivables from associated companies
            FuelStock: Fuel stock
            FuelStockExpensesUndistributed: Undistributed fuel stock expenses
            Residuals: Residuals
            PlantMaterialsAndOperatingSupplies: Materials and supplies
            Merchandise: Merchandise
            OtherMaterialsAndSupplies: Other materials and supplies
            NuclearMaterialsHeldForSale: Nuclear materials for sale
            AllowanceInventoryAndWithheld: Allowances
            less NoncurrentPortionOfAllowances: Noncurrent allowances
            StoresExpenseUndistributed: Undistributed stores expense
            GasStoredCurrent: Gas in store
            LiquefiedNaturalGasStoredAndHeldForProcessing: Liquefied gas in store
            Prepayments: Prepayments
            AdvancesForGas: Advances for gas
            InterestAndDividendsReceivable: Interest and dividends receivable
            RentsReceivable: Rents receivable
            AccruedUtilityRevenues: Accrued revenues
            MiscellaneousCurrentAndAccruedAssets: Other current assets
            DerivativeInstrumentAssets: Derivative assets
            less DerivativeInstrumentAssetsLongTerm: Long-term derivative assets
            DerivativeInstrumentAssetsHedges: Hedging assets
            less DerivativeInstrumentAssetsHedgesLongTerm: Long-term hedging assets
        DeferredDebits:
          label: Deferred debits
          lines:
            UnamortizedDebtExpense: Unamortized debt expense
            ExtraordinaryPropertyLosses: Extraordinary property losses
            UnrecoveredPlantAndRegulatoryStudyCosts: Unrecovered plant and study costs
            OtherRegulatoryAssets: Regulatory assets
            PreliminarySurveyAndInvestigationCharges: Electric survey charges
            PreliminaryNaturalGasSurveyAndInvestigationChargesAndOtherPreliminarySurveyAndInvestigationCharges: Gas survey charges
            OtherPreliminarySurveyAndInvestigationCharges: Other survey charges
            ClearingAccounts: Clearing accounts
            TemporaryFacilities: Temporary facilities
            MiscellaneousDeferredDebits: Other deferred debits
            DeferredLossesFromDispositionOfUtilityPlant: Deferred losses on plant
            ResearchDevelopmentAndDemonstrationExpenditures: Research and development
            UnamortizedLossOnReacquiredDebt: Unamortized loss on reacquired debt
            AccumulatedDeferredIncomeTaxes: Deferred tax asset
            UnrecoveredPurchasedGasCosts: Unrecovered gas costs
    InvestmentInSubsidiaryCompanies: Investment in subsidiaries

  balance sheet (page 112):
    LiabilitiesAndOtherCredits:
      label: Total liabilities and equity
      lines:
        ProprietaryCapital:
          label: Proprietary capital
          lines:
            CommonStockIssued: Common stock
            PreferredStockIssued: Preferred stock
            CapitalStockSubscribed: Stock subscribed
            StockLiabilityForConversion: Stock liability for conversion
            PremiumOnCapitalStock: Premium on stock
            OtherPaidInCapital: Other paid-in capital
            InstallmentsReceivedOnCapitalStock: Installments received on stock
            less DiscountOnCapitalStock: Discount on stock
            less CapitalStockExpense: Stock expense
            RetainedEarnings: Retained earnings
            UnappropriatedUndistributedSubsidiaryEarnings: Undistributed earnings of subsidiaries
            less ReacquiredCapitalStock: Reacquired stock
            NoncorporateProprietorship: Noncorporate proprietorship
            AccumulatedOtherComprehensiveIncome: Accumulated other comprehensive income
        LongTermDebt:
          label: Long-term debt
          lines:
            Bonds: Bonds
            less ReacquiredBonds: Reacquired bonds
            AdvancesFromAssociatedCompanies: Advances from associated companies
            OtherLongTermDebt: Other long-term debt
            UnamortizedPremiumOnLongTermDebt: Unamortized premium
            less UnamortizedDiscountOnLongTermDebtDebit: Unamortized discount
        OtherNoncurrentLiabilities:
          label: Other noncurrent liabilities
          lines:
            ObligationsUnderCapitalLeaseNoncurrent: Noncurrent capital leases
            AccumulatedProvisionForPropertyInsurance: Provision for property insurance
            AccumulatedProvisionForInjuriesAndDamages: Provision for injuries and damages
            AccumulatedProvisionForPensionsAndBenefits: Provision for pensions and benefits
            AccumulatedMiscellaneousOperatingProvisions: Other operating provisions
            AccumulatedProvisionForRateRefunds: Provision for rate refunds
            LongTermPortionOfDerivativeInstrumentLiabilities: Long-term derivative liabilities
            LongTermPortionOfDerivativeInstrumentLiabilitiesHedges: Long-term hedging liabilities
            AssetRetirementObligations: Asset retirement obligations
        CurrentAndAccruedLiabilities:
          label: Current and accrued liabilities
          lines:
            NotesPayable: Notes payable
            AccountsPayable: Accounts payable
            NotesPayableToAssociatedCompanies: Notes payable to associated companies
            AccountsPayableToAssociatedCompanies: Payables to associated companies
            CustomerDeposits: Customer deposits
            TaxesAccrued: Taxes accrued
            InterestAccrued: Interest accrued
            DividendsDeclared: Dividends payable
            MaturedLongTermDebt: Matured long-term debt
            MaturedInterest: Matured interest
            TaxCollectionsPayable: Tax collections payable
            MiscellaneousCurrentAndAccruedLiabilities: Other current liabilities
            ObligationsUnderCapitalLeasesCurrent: Current capital leases
            DerivativesInstrumentLiabilities: Derivative liabilities
            less LongTermPortionOfDerivativeInstrumentLiabilities: Long-term derivative liabilities
            DerivativeInstrumentLiabilitiesHedges: Hedging liabilities
            less LongTermPortionOfDerivativeInstrumentLiabilitiesHedges: Long-term hedging liabilities
        DeferredCredits:
          label: Deferred credits
          lines:
            CustomerAdvancesForConstruction: Customer advances
            AccumulatedDeferredInvestmentTaxCredits: Deferred investment tax credits
            DeferredGainsFromDispositionOfUtilityPlant: Deferred gains on plant
            OtherDeferredCredits: Other deferred credits
            OtherRegulatoryLiabilities: Regulatory liabilities
            UnamortizedGainOnReacquiredDebt: Unamortized gain on reacquired debt
            AccumulatedDeferredIncomeTaxesAcceleratedAmortizationProperty: Deferred taxes on accelerated amortization
            AccumulatedDeferredIncomeTaxesOtherProperty: Deferred taxes on other property
            AccumulatedDeferredIncomeTaxesOther: Other deferred taxes
