<!--
Written by scripts/make_dictionaries.py, which lists the changes.

This product includes software developed by quickfixengine.org (http://www.quickfixengine.org/).

hybrid-gateway runs on QuickFIX, and its dictionaries in fix_spec/ are derived from
QuickFIX's, under this licence:

The QuickFIX Software License, Version 1.0

Copyright (c) 2001-2020 Oren Miller

Redistribution and use in source and binary forms, with or without
modification, are permitted provided that the following conditions
are met:

1. Redistributions of source code must retain the above copyright
   notice, this list of conditions and the following disclaimer.

2. Redistributions in binary form must reproduce the above copyright
   notice, this list of conditions and the following disclaimer in
   the documentation and/or other materials provided with the
   distribution.

3. The end-user documentation included with the redistribution,
   if any, must include the following acknowledgment:
      "This product includes software developed by
       quickfixengine.org (http://www.quickfixengine.org/)."
   Alternately, this acknowledgment may appear in the software itself,
   if and wherever such third-party acknowledgments normally appear.

4. The names "QuickFIX" and "quickfixengine.org" must
   not be used to endorse or promote products derived from this
   software without prior written permission. For written
   permission, please contact ask@quickfixengine.org

5. Products derived from this software may not be called "QuickFIX",
   nor may "QuickFIX" appear in their name, without prior written
   permission of quickfixengine.org

THIS SOFTWARE IS PROVIDED ``AS IS'' AND ANY EXPRESSED OR IMPLIED
WARRANTIES, INCLUDING, BUT NOT LIMITED TO, THE IMPLIED WARRANTIES
OF MERCHANTABILITY AND FITNESS FOR A PARTICULAR PURPOSE ARE
DISCLAIMED.  IN NO EVENT SHALL QUICKFIXENGINE.ORG OR
ITS CONTRIBUTORS BE LIABLE FOR ANY DIRECT, INDIRECT, INCIDENTAL,
SPECIAL, EXEMPLARY, OR CONSEQUENTIAL DAMAGES (INCLUDING, BUT NOT
LIMITED TO, PROCUREMENT OF SUBSTITUTE GOODS OR SERVICES; LOSS OF
USE, DATA, OR PROFITS; OR BUSINESS INTERRUPTION) HOWEVER CAUSED AND
ON ANY THEORY OF LIABILITY, WHETHER IN CONTRACT, STRICT LIABILITY,
OR TORT (INCLUDING NEGLIGENCE OR OTHERWISE) ARISING IN ANY WAY OUT
OF THE USE OF THIS SOFTWARE, EVEN IF ADVISED OF THE POSSIBILITY OF
SUCH DAMAGE.
-->
<fix type="FIX" major="5" minor="0" servicepack="2">
 <header />
 <messages>
  <message name="IOI" msgtype="6" msgcat="app">
   </message>
  <message name="Advertisement" msgtype="7" msgcat="app">
   </message>
  <message name="ExecutionReport" msgtype="8" msgcat="app">
   <component name="ApplicationSequenceControl" required="N" />
   <field name="OrderID" required="Y" />
   <field name="OrderRequestID" required="N" />
   <field name="MassOrderRequestID" required="N" />
   <field name="SecondaryOrderID" required="N" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="SecondaryExecID" required="N" />
   <field name="ClOrdID" required="N" />
   <field name="QuoteMsgID" required="N" />
   <field name="OrigClOrdID" required="N" />
   <field name="ClOrdLinkID" required="N" />
   <field name="MDEntryID" required="N" />
   <field name="QuoteRespID" required="N" />
   <field name="OrdStatusReqID" required="N" />
   <field name="MassStatusReqID" required="N" />
   <field name="HostCrossID" required="N" />
   <field name="TotNumReports" required="N" />
   <field name="LastRptRequested" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="TradeOriginationDate" required="N" />
   <component name="ContraGrp" required="N" />
   <field name="ListID" required="N" />
   <field name="CrossID" required="N" />
   <field name="OrigCrossID" required="N" />
   <field name="CrossType" required="N" />
   <field name="RefRiskLimitCheckID" required="N" />
   <field name="RefRiskLimitCheckIDType" required="N" />
   <field name="TrdMatchID" required="N" />
   <field name="TrdMatchSubID" required="N" />
   <field name="ExecID" required="Y" />
   <field name="ExecRefID" required="N" />
   <field name="ExecType" required="Y" />
   <field name="ExecTypeReason" required="N" />
   <field name="OrdStatus" required="Y" />
   <field name="WorkingIndicator" required="N" />
   <field name="CurrentWorkingPrice" required="N" />
   <field name="OrdRejReason" required="N" />
   <field name="RejectText" required="N" />
   <field name="EncodedRejectTextLen" required="N" />
   <field name="EncodedRejectText" required="N" />
   <field name="ExecRestatementReason" required="N" />
   <field name="AnonymousTradeIndicator" required="N" />
   <field name="AlgorithmicTradeIndicator" required="N" />
   <field name="TrdType" required="N" />
   <field name="TrdSubType" required="N" />
   <field name="SecondaryTrdType" required="N" />
   <field name="RegulatoryTransactionType" required="N" />
   <component name="RegulatoryTradeIDGrp" required="N" />
   <field name="PreviouslyReported" required="N" />
   <field name="TradeReportingIndicator" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="DayBookingInst" required="N" />
   <field name="BookingUnit" required="N" />
   <field name="PreallocMethod" required="N" />
   <field name="AllocID" required="N" />
   <component name="PreAllocGrp" required="N" />
   <field name="SettlType" required="N" />
   <field name="SettlDate" required="N" />
   <field name="MatchType" required="N" />
   <field name="OrderCategory" required="N" />
   <field name="CashMargin" required="N" />
   <field name="ClearingFeeIndicator" required="N" />
   <component name="Instrument" required="Y" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <field name="Side" required="Y" />
   <field name="ShortMarkingExemptIndicator" required="N" />
   <field name="ShortSaleExemptionReason" required="N" />
   <component name="Stipulations" required="N" />
   <field name="QtyType" required="N" />
   <component name="OrderQtyData" required="N" />
   <field name="LotType" required="N" />
   <field name="OrdType" required="N" />
   <field name="PriceType" required="N" />
   <component name="PriceQualifierGrp" required="N" />
   <field name="Price" required="N" />
   <field name="PriceProtectionScope" required="N" />
   <field name="StopPx" required="N" />
   <component name="TriggeringInstruction" required="N" />
   <field name="Triggered" required="N" />
   <component name="PegInstructions" required="N" />
   <component name="DiscretionInstructions" required="N" />
   <field name="PeggedPrice" required="N" />
   <field name="PeggedRefPrice" required="N" />
   <field name="DiscretionPrice" required="N" />
   <field name="TradePriceNegotiationMethod" required="N" />
   <field name="UpfrontPrice" required="N" />
   <field name="UpfrontPriceType" required="N" />
   <field name="TargetStrategy" required="N" />
   <component name="StrategyParametersGrp" required="N" />
   <field name="TargetStrategyParameters" required="N" />
   <field name="ParticipationRate" required="N" />
   <field name="TargetStrategyPerformance" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="SolicitedFlag" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="EffectiveTime" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="ExpireTime" required="N" />
   <field name="ExposureDuration" required="N" />
   <field name="ExposureDurationUnit" required="N" />
   <field name="ExecInst" required="N" />
   <field name="AuctionInstruction" required="N" />
   <field name="AggressorIndicator" required="N" />
   <field name="OrderCapacity" required="N" />
   <field name="OrderRestrictions" required="N" />
   <field name="TradingCapacity" required="N" />
   <field name="RegulatoryReportType" required="N" />
   <field name="PreTradeAnonymity" required="N" />
   <field name="TradePublishIndicator" required="N" />
   <field name="CustOrderCapacity" required="N" />
   <component name="OrderAttributeGrp" required="N" />
   <field name="LastQty" required="N" />
   <field name="CalculatedCcyLastQty" required="N" />
   <field name="LastSwapPoints" required="N" />
   <field name="UnderlyingLastQty" required="N" />
   <field name="LastQtyVariance" required="N" />
   <field name="LastPx" required="N" />
   <field name="UnderlyingLastPx" required="N" />
   <field name="LastParPx" required="N" />
   <field name="MidPx" required="N" />
   <field name="LastSpotRate" required="N" />
   <field name="LastForwardPoints" required="N" />
   <field name="LastUpfrontPrice" required="N" />
   <field name="ReportingPx" required="N" />
   <field name="ReportingQty" required="N" />
   <field name="LastMkt" required="N" />
   <field name="VenueType" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="ExDestination" required="N" />
   <field name="ExDestinationIDSource" required="N" />
   <field name="ExDestinationType" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <field name="TimeBracket" required="N" />
   <field name="LastCapacity" required="N" />
   <component name="LimitAmts" required="N" />
   <field name="LeavesQty" required="Y" />
   <field name="CumQty" required="Y" />
   <field name="CxlQty" required="N" />
   <field name="AvgPx" required="N" />
   <field name="DayOrderQty" required="N" />
   <field name="DayCumQty" required="N" />
   <field name="DayAvgPx" required="N" />
   <field name="TotNoFills" required="N" />
   <field name="LastFragment" required="N" />
   <component name="FillsGrp" required="N" />
   <component name="OrderEventGrp" required="N" />
   <field name="EventInitiatorType" required="N" />
   <field name="GTBookingInst" required="N" />
   <field name="TradeDate" required="N" />
   <field name="TransactTime" required="N" />
   <field name="ReportToExch" required="N" />
   <component name="CommissionData" required="N" />
   <component name="CommissionDataGrp" required="N" />
   <component name="SpreadOrBenchmarkCurveData" required="N" />
   <component name="RelativeValueGrp" required="N" />
   <component name="YieldData" required="N" />
   <field name="GrossTradeAmt" required="N" />
   <field name="NumDaysInterest" required="N" />
   <field name="ExDate" required="N" />
   <field name="AccruedInterestRate" required="N" />
   <field name="AccruedInterestAmt" required="N" />
   <field name="InterestAtMaturity" required="N" />
   <field name="EndAccruedInterestAmt" required="N" />
   <field name="StartCash" required="N" />
   <field name="EndCash" required="N" />
   <field name="TradedFlatSwitch" required="N" />
   <field name="BasisFeatureDate" required="N" />
   <field name="BasisFeaturePrice" required="N" />
   <field name="Concession" required="N" />
   <field name="TotalTakedown" required="N" />
   <field name="NetMoney" required="N" />
   <field name="SettlCurrAmt" required="N" />
   <field name="SettlCurrency" required="N" />
   <field name="SettlCurrencyCodeSource" required="N" />
   <component name="RateSource" required="N" />
   <field name="OffshoreIndicator" required="N" />
   <field name="SettlCurrFxRate" required="N" />
   <field name="SettlCurrFxRateCalc" required="N" />
   <field name="HandlInst" required="N" />
   <field name="MinQty" required="N" />
   <field name="MinQtyMethod" required="N" />
   <field name="MatchIncrement" required="N" />
   <field name="MaxPriceLevels" required="N" />
   <field name="MaximumPriceDeviation" required="N" />
   <component name="ValueChecksGrp" required="N" />
   <component name="MatchingInstructions" required="N" />
   <field name="SelfMatchPreventionID" required="N" />
   <field name="SelfMatchPreventionInstruction" required="N" />
   <field name="CrossedIndicator" required="N" />
   <component name="DisplayInstruction" required="N" />
   <component name="DisclosureInstructionGrp" required="N" />
   <field name="MaxFloor" required="N" />
   <field name="ClearingAccountType" required="N" />
   <field name="PositionEffect" required="N" />
   <field name="MaxShow" required="N" />
   <field name="BookingType" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <field name="SettlDate2" required="N" />
   <field name="OrderQty2" required="N" />
   <field name="LastForwardPoints2" required="N" />
   <field name="MultiLegReportingType" required="N" />
   <field name="ContingencyType" required="N" />
   <field name="CancellationRights" required="N" />
   <field name="MoneyLaunderingStatus" required="N" />
   <field name="RegistID" required="N" />
   <field name="Designation" required="N" />
   <field name="TransBkdTime" required="N" />
   <field name="ExecValuationPoint" required="N" />
   <field name="ExecPriceType" required="N" />
   <field name="ExecPriceAdjustment" required="N" />
   <field name="PriorityIndicator" required="N" />
   <field name="PriceImprovement" required="N" />
   <field name="LastLiquidityInd" required="N" />
   <component name="ContAmtGrp" required="N" />
   <component name="InstrmtLegExecGrp" required="N" />
   <field name="CopyMsgIndicator" required="N" />
   <component name="MiscFeesGrp" required="N" />
   <field name="DividendYield" required="N" />
   <field name="ManualOrderIndicator" required="N" />
   <field name="CustDirectedOrder" required="N" />
   <field name="ReceivedDeptID" required="N" />
   <field name="CustOrderHandlingInst" required="N" />
   <field name="OrderHandlingInstSource" required="N" />
   <field name="OrderOrigination" required="N" />
   <field name="ContraOrderOrigination" required="N" />
   <field name="OriginatingDeptID" required="N" />
   <field name="ReceivingDeptID" required="N" />
   <field name="RoutingArrangmentIndicator" required="N" />
   <field name="ContraRoutingArrangmentIndicator" required="N" />
   <field name="AffiliatedFirmsTradeIndicator" required="N" />
   <field name="OwnerType" required="N" />
   <field name="OrderOwnershipIndicator" required="N" />
   <component name="TrdRegTimestamps" required="N" />
   <component name="TrdRegPublicationGrp" required="N" />
   <component name="TradePriceConditionGrp" required="N" />
   <field name="TradeContinuation" required="N" />
   <field name="TradeContinuationText" required="N" />
   <field name="EncodedTradeContinuationTextLen" required="N" />
   <field name="EncodedTradeContinuationText" required="N" />
   <field name="Volatility" required="N" />
   <field name="TimeToExpiration" required="N" />
   <field name="RiskFreeRate" required="N" />
   <field name="PriceDelta" required="N" />
   <field name="CoverPrice" required="N" />
   <component name="ThrottleResponse" required="N" />
   <field name="RefOrderID" required="N" />
   <field name="RefOrderIDSource" required="N" />
   <field name="RefClOrdID" required="N" />
   <component name="RelatedOrderGrp" required="N" />
   <field name="AuctionType" required="N" />
   <field name="AuctionAllocationPct" required="N" />
   <field name="LockedQty" required="N" />
   <field name="SecondaryLockedQty" required="N" />
   <field name="LockType" required="N" />
   <field name="ReleaseInstruction" required="N" />
   <field name="ReleaseQty" required="N" />
   <field name="RelatedHighPrice" required="N" />
   <field name="RelatedLowPrice" required="N" />
   <field name="RelatedPriceSource" required="N" />
  </message>
  <message name="OrderCancelReject" msgtype="9" msgcat="app">
   <field name="OrderID" required="Y" />
   <field name="OrderRequestID" required="N" />
   <field name="SecondaryOrderID" required="N" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="ClOrdID" required="Y" />
   <field name="ClOrdLinkID" required="N" />
   <field name="OrigClOrdID" required="N" />
   <field name="OrdStatus" required="Y" />
   <field name="WorkingIndicator" required="N" />
   <field name="OrigOrdModTime" required="N" />
   <field name="ListID" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="TradeOriginationDate" required="N" />
   <field name="TradeDate" required="N" />
   <field name="TransactTime" required="N" />
   <field name="CxlRejResponseTo" required="Y" />
   <field name="CxlRejReason" required="N" />
   <field name="RejectText" required="N" />
   <field name="EncodedRejectTextLen" required="N" />
   <field name="EncodedRejectText" required="N" />
   <field name="ExDestination" required="N" />
   <field name="ExDestinationIDSource" required="N" />
   <component name="Parties" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="News" msgtype="B" msgcat="app">
   <component name="ApplicationSequenceControl" required="N" />
   <field name="NewsID" required="N" />
   <component name="NewsRefGrp" required="N" />
   <field name="NewsCategory" required="N" />
   <field name="LanguageCode" required="N" />
   <field name="OrigTime" required="N" />
   <field name="Urgency" required="N" />
   <field name="Headline" required="Y" />
   <field name="EncodedHeadlineLen" required="N" />
   <field name="EncodedHeadline" required="N" />
   <component name="RoutingGrp" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <component name="InstrmtGrp" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="LinesOfTextGrp" required="Y" />
   <field name="URLLink" required="N" />
   <field name="RawDataLength" required="N" />
   <field name="RawData" required="N" />
  </message>
  <message name="Email" msgtype="C" msgcat="app">
   </message>
  <message name="NewOrderSingle" msgtype="D" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="OrderRequestID" required="N" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="ClOrdLinkID" required="N" />
   <field name="DuplicateClOrdIDIndicator" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="TradeOriginationDate" required="N" />
   <field name="TradeDate" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="DayBookingInst" required="N" />
   <field name="BookingUnit" required="N" />
   <field name="PreallocMethod" required="N" />
   <field name="AllocID" required="N" />
   <component name="PreAllocGrp" required="N" />
   <field name="SettlType" required="N" />
   <field name="SettlDate" required="N" />
   <field name="CashMargin" required="N" />
   <field name="ClearingFeeIndicator" required="N" />
   <field name="HandlInst" required="N" />
   <field name="ExecInst" required="N" />
   <field name="AuctionInstruction" required="N" />
   <field name="MinQty" required="N" />
   <field name="MinQtyMethod" required="N" />
   <field name="MatchIncrement" required="N" />
   <field name="MaxPriceLevels" required="N" />
   <field name="MaximumPriceDeviation" required="N" />
   <component name="ValueChecksGrp" required="N" />
   <component name="MatchingInstructions" required="N" />
   <field name="SelfMatchPreventionID" required="N" />
   <field name="SelfMatchPreventionInstruction" required="N" />
   <component name="DisplayInstruction" required="N" />
   <component name="DisclosureInstructionGrp" required="N" />
   <field name="MaxFloor" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="ExDestination" required="N" />
   <field name="ExDestinationIDSource" required="N" />
   <field name="ExDestinationType" required="N" />
   <component name="TrdgSesGrp" required="N" />
   <field name="ProcessCode" required="N" />
   <component name="Instrument" required="Y" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <field name="PrevClosePx" required="N" />
   <field name="Side" required="Y" />
   <field name="ShortMarkingExemptIndicator" required="N" />
   <field name="ShortSaleExemptionReason" required="N" />
   <field name="LocateReqd" required="N" />
   <field name="TransactTime" required="Y" />
   <component name="Stipulations" required="N" />
   <field name="QtyType" required="N" />
   <component name="OrderQtyData" required="Y" />
   <field name="OrdType" required="Y" />
   <field name="PriceType" required="N" />
   <field name="Price" required="N" />
   <field name="CurrentWorkingPrice" required="N" />
   <field name="PriceProtectionScope" required="N" />
   <field name="StopPx" required="N" />
   <component name="TriggeringInstruction" required="N" />
   <component name="SpreadOrBenchmarkCurveData" required="N" />
   <component name="YieldData" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="TradePriceNegotiationMethod" required="N" />
   <field name="UpfrontPriceType" required="N" />
   <field name="UpfrontPrice" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="SolicitedFlag" required="N" />
   <field name="CopyMsgIndicator" required="N" />
   <field name="IOIID" required="N" />
   <field name="QuoteID" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="EffectiveTime" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="ExpireTime" required="N" />
   <field name="GTBookingInst" required="N" />
   <field name="ExposureDuration" required="N" />
   <field name="ExposureDurationUnit" required="N" />
   <component name="CommissionData" required="N" />
   <component name="CommissionDataGrp" required="N" />
   <field name="OrderCapacity" required="N" />
   <field name="OrderRestrictions" required="N" />
   <field name="TradingCapacity" required="N" />
   <field name="RegulatoryReportType" required="N" />
   <field name="PreTradeAnonymity" required="N" />
   <field name="TradePublishIndicator" required="N" />
   <field name="CustOrderCapacity" required="N" />
   <component name="OrderAttributeGrp" required="N" />
   <field name="ForexReq" required="N" />
   <field name="SettlCurrency" required="N" />
   <field name="SettlCurrencyCodeSource" required="N" />
   <component name="RateSource" required="N" />
   <field name="OffshoreIndicator" required="N" />
   <field name="BookingType" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <field name="SettlDate2" required="N" />
   <field name="OrderQty2" required="N" />
   <field name="Price2" required="N" />
   <field name="ClearingAccountType" required="N" />
   <field name="PositionEffect" required="N" />
   <field name="CoveredOrUncovered" required="N" />
   <field name="MaxShow" required="N" />
   <component name="PegInstructions" required="N" />
   <component name="DiscretionInstructions" required="N" />
   <field name="TargetStrategy" required="N" />
   <component name="StrategyParametersGrp" required="N" />
   <field name="TargetStrategyParameters" required="N" />
   <field name="ParticipationRate" required="N" />
   <field name="CancellationRights" required="N" />
   <field name="MoneyLaunderingStatus" required="N" />
   <field name="RegistID" required="N" />
   <field name="Designation" required="N" />
   <field name="ManualOrderIndicator" required="N" />
   <field name="CustDirectedOrder" required="N" />
   <field name="ReceivedDeptID" required="N" />
   <field name="CustOrderHandlingInst" required="N" />
   <field name="OrderHandlingInstSource" required="N" />
   <field name="OrderOrigination" required="N" />
   <field name="ContraOrderOrigination" required="N" />
   <field name="OriginatingDeptID" required="N" />
   <field name="ReceivingDeptID" required="N" />
   <field name="RoutingArrangmentIndicator" required="N" />
   <field name="ContraRoutingArrangmentIndicator" required="N" />
   <field name="AffiliatedFirmsTradeIndicator" required="N" />
   <field name="OwnerType" required="N" />
   <component name="TrdRegTimestamps" required="N" />
   <component name="TrdRegPublicationGrp" required="N" />
   <field name="TradeReportingIndicator" required="N" />
   <field name="RefOrderID" required="N" />
   <field name="RefOrderIDSource" required="N" />
   <field name="ThrottleInst" required="N" />
   <field name="RefClOrdID" required="N" />
   <field name="AuctionType" required="N" />
   <field name="AuctionAllocationPct" required="N" />
   <field name="Rule80A" required="N" />
   <field name="CustomerOrFirm" required="N" />
   <field name="PreferredMarketMaker" required="N" />
  </message>
  <message name="NewOrderList" msgtype="E" msgcat="app">
   </message>
  <message name="OrderCancelRequest" msgtype="F" msgcat="app">
   <field name="OrderRequestID" required="N" />
   <field name="OrigClOrdID" required="Y" />
   <field name="OrderID" required="N" />
   <field name="ClOrdID" required="Y" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="ClOrdLinkID" required="N" />
   <field name="ListID" required="N" />
   <field name="OrigOrdModTime" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <component name="Parties" required="N" />
   <component name="Instrument" required="Y" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="ExDestination" required="N" />
   <field name="ExDestinationIDSource" required="N" />
   <field name="Side" required="Y" />
   <field name="TransactTime" required="Y" />
   <component name="OrderQtyData" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="OrderCancelReplaceRequest" msgtype="G" msgcat="app">
   <field name="OrderID" required="N" />
   <field name="OrderRequestID" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="TradeOriginationDate" required="N" />
   <field name="TradeDate" required="N" />
   <field name="OrigClOrdID" required="Y" />
   <field name="ClOrdID" required="Y" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="ClOrdLinkID" required="N" />
   <field name="DuplicateClOrdIDIndicator" required="N" />
   <field name="ListID" required="N" />
   <field name="OrigOrdModTime" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="DayBookingInst" required="N" />
   <field name="BookingUnit" required="N" />
   <field name="PreallocMethod" required="N" />
   <field name="AllocID" required="N" />
   <component name="PreAllocGrp" required="N" />
   <field name="SettlType" required="N" />
   <field name="SettlDate" required="N" />
   <field name="CashMargin" required="N" />
   <field name="ClearingFeeIndicator" required="N" />
   <field name="HandlInst" required="N" />
   <field name="ExecInst" required="N" />
   <field name="AuctionInstruction" required="N" />
   <field name="MinQty" required="N" />
   <field name="MinQtyMethod" required="N" />
   <field name="MatchIncrement" required="N" />
   <field name="MaxPriceLevels" required="N" />
   <field name="MaximumPriceDeviation" required="N" />
   <component name="ValueChecksGrp" required="N" />
   <component name="MatchingInstructions" required="N" />
   <field name="SelfMatchPreventionID" required="N" />
   <field name="SelfMatchPreventionInstruction" required="N" />
   <component name="DisplayInstruction" required="N" />
   <component name="DisclosureInstructionGrp" required="N" />
   <field name="MaxFloor" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="ExDestination" required="N" />
   <field name="ExDestinationIDSource" required="N" />
   <field name="ExDestinationType" required="N" />
   <component name="TrdgSesGrp" required="N" />
   <component name="Instrument" required="Y" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <field name="Side" required="Y" />
   <field name="ShortMarkingExemptIndicator" required="N" />
   <field name="ShortSaleExemptionReason" required="N" />
   <field name="TransactTime" required="Y" />
   <component name="Stipulations" required="N" />
   <field name="QtyType" required="N" />
   <component name="OrderQtyData" required="Y" />
   <field name="OrdType" required="Y" />
   <field name="PriceType" required="N" />
   <field name="Price" required="N" />
   <field name="CurrentWorkingPrice" required="N" />
   <field name="PriceProtectionScope" required="N" />
   <field name="StopPx" required="N" />
   <component name="TriggeringInstruction" required="N" />
   <component name="SpreadOrBenchmarkCurveData" required="N" />
   <component name="YieldData" required="N" />
   <component name="PegInstructions" required="N" />
   <component name="DiscretionInstructions" required="N" />
   <field name="TargetStrategy" required="N" />
   <component name="StrategyParametersGrp" required="N" />
   <field name="TargetStrategyParameters" required="N" />
   <field name="ParticipationRate" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="SolicitedFlag" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="EffectiveTime" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="ExpireTime" required="N" />
   <field name="GTBookingInst" required="N" />
   <field name="ExposureDuration" required="N" />
   <field name="ExposureDurationUnit" required="N" />
   <component name="CommissionData" required="N" />
   <component name="CommissionDataGrp" required="N" />
   <field name="OrderCapacity" required="N" />
   <field name="OrderRestrictions" required="N" />
   <field name="TradingCapacity" required="N" />
   <field name="PreTradeAnonymity" required="N" />
   <field name="TradePublishIndicator" required="N" />
   <field name="CustOrderCapacity" required="N" />
   <component name="OrderAttributeGrp" required="N" />
   <field name="ForexReq" required="N" />
   <field name="SettlCurrency" required="N" />
   <field name="SettlCurrencyCodeSource" required="N" />
   <component name="RateSource" required="N" />
   <field name="OffshoreIndicator" required="N" />
   <field name="BookingType" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <field name="SettlDate2" required="N" />
   <field name="OrderQty2" required="N" />
   <field name="Price2" required="N" />
   <field name="ClearingAccountType" required="N" />
   <field name="PositionEffect" required="N" />
   <field name="CoveredOrUncovered" required="N" />
   <field name="MaxShow" required="N" />
   <field name="LocateReqd" required="N" />
   <field name="CancellationRights" required="N" />
   <field name="MoneyLaunderingStatus" required="N" />
   <field name="RegistID" required="N" />
   <field name="Designation" required="N" />
   <field name="ManualOrderIndicator" required="N" />
   <field name="CustDirectedOrder" required="N" />
   <field name="ReceivedDeptID" required="N" />
   <field name="CustOrderHandlingInst" required="N" />
   <field name="OrderHandlingInstSource" required="N" />
   <field name="OrderOrigination" required="N" />
   <field name="ContraOrderOrigination" required="N" />
   <field name="OriginatingDeptID" required="N" />
   <field name="ReceivingDeptID" required="N" />
   <field name="RoutingArrangmentIndicator" required="N" />
   <field name="ContraRoutingArrangmentIndicator" required="N" />
   <field name="OwnerType" required="N" />
   <field name="OrderOwnershipIndicator" required="N" />
   <component name="TrdRegTimestamps" required="N" />
   <field name="ThrottleInst" required="N" />
   <field name="AuctionType" required="N" />
   <field name="AuctionAllocationPct" required="N" />
   <field name="ReleaseInstruction" required="N" />
   <field name="ReleaseQty" required="N" />
   <field name="Rule80A" required="N" />
   <field name="CustomerOrFirm" required="N" />
   <field name="PreferredMarketMaker" required="N" />
  </message>
  <message name="OrderStatusRequest" msgtype="H" msgcat="app">
   <field name="OrderID" required="N" />
   <field name="ClOrdID" required="Y" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="ClOrdLinkID" required="N" />
   <component name="Parties" required="N" />
   <field name="OrdStatusReqID" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <component name="Instrument" required="Y" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="Side" required="Y" />
  </message>
  <message name="AllocationInstruction" msgtype="J" msgcat="app">
   </message>
  <message name="ListCancelRequest" msgtype="K" msgcat="app">
   </message>
  <message name="ListExecute" msgtype="L" msgcat="app">
   </message>
  <message name="ListStatusRequest" msgtype="M" msgcat="app">
   </message>
  <message name="ListStatus" msgtype="N" msgcat="app">
   </message>
  <message name="AllocationInstructionAck" msgtype="P" msgcat="app">
   </message>
  <message name="DontKnowTrade" msgtype="Q" msgcat="app">
   <field name="OrderID" required="Y" />
   <field name="SecondaryOrderID" required="N" />
   <field name="ExecID" required="Y" />
   <field name="DKReason" required="Y" />
   <component name="Instrument" required="Y" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <field name="Side" required="Y" />
   <component name="OrderQtyData" required="Y" />
   <field name="LastQty" required="N" />
   <field name="LastPx" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="QuoteRequest" msgtype="R" msgcat="app">
   <field name="QuoteReqID" required="Y" />
   <field name="RFQReqID" required="N" />
   <field name="ClOrdID" required="N" />
   <field name="BookingType" required="N" />
   <field name="OrderCapacity" required="N" />
   <field name="OrderRestrictions" required="N" />
   <field name="PrivateQuote" required="N" />
   <field name="RespondentType" required="N" />
   <field name="PreTradeAnonymity" required="N" />
   <component name="RootParties" required="N" />
   <component name="QuotReqGrp" required="Y" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="Quote" msgtype="S" msgcat="app">
   <field name="QuoteReqID" required="N" />
   <field name="QuoteID" required="Y" />
   <field name="BidID" required="N" />
   <field name="OfferID" required="N" />
   <field name="SecondaryQuoteID" required="N" />
   <field name="QuoteMsgID" required="N" />
   <field name="QuoteRespID" required="N" />
   <field name="RefOrderID" required="N" />
   <field name="RefOrderIDSource" required="N" />
   <field name="QuoteType" required="N" />
   <field name="QuoteModelType" required="N" />
   <field name="PrivateQuote" required="N" />
   <field name="SingleQuoteIndicator" required="N" />
   <component name="QuotQualGrp" required="N" />
   <field name="TrdType" required="N" />
   <field name="NegotiationMethod" required="N" />
   <field name="QuoteResponseLevel" required="N" />
   <component name="QuoteAttributeGrp" required="N" />
   <component name="ValueChecksGrp" required="N" />
   <component name="Parties" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <component name="Instrument" required="Y" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <field name="Side" required="N" />
   <component name="OrderQtyData" required="N" />
   <field name="SettlType" required="N" />
   <field name="SettlDate" required="N" />
   <field name="SettlDate2" required="N" />
   <field name="OrderQty2" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="SettlCurrency" required="N" />
   <field name="SettlCurrencyCodeSource" required="N" />
   <component name="RateSource" required="N" />
   <component name="Stipulations" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="OwnerType" required="N" />
   <field name="SolicitedFlag" required="N" />
   <component name="LegQuotGrp" required="N" />
   <field name="BidPx" required="N" />
   <field name="OfferPx" required="N" />
   <field name="MktBidPx" required="N" />
   <field name="MktOfferPx" required="N" />
   <field name="MinBidSize" required="N" />
   <field name="BidSize" required="N" />
   <field name="TotalBidSize" required="N" />
   <field name="MinOfferSize" required="N" />
   <field name="OfferSize" required="N" />
   <field name="TotalOfferSize" required="N" />
   <field name="MinQty" required="N" />
   <field name="ExposureDuration" required="N" />
   <field name="ExposureDurationUnit" required="N" />
   <field name="ValidUntilTime" required="N" />
   <field name="BidSpotRate" required="N" />
   <field name="OfferSpotRate" required="N" />
   <field name="BidForwardPoints" required="N" />
   <field name="OfferForwardPoints" required="N" />
   <field name="BidSwapPoints" required="N" />
   <field name="OfferSwapPoints" required="N" />
   <field name="MidPx" required="N" />
   <field name="BidYield" required="N" />
   <field name="MidYield" required="N" />
   <field name="OfferYield" required="N" />
   <field name="TransactTime" required="N" />
   <component name="TrdRegTimestamps" required="N" />
   <field name="OrdType" required="N" />
   <field name="BidForwardPoints2" required="N" />
   <field name="OfferForwardPoints2" required="N" />
   <field name="SettlCurrBidFxRate" required="N" />
   <field name="SettlCurrOfferFxRate" required="N" />
   <field name="SettlCurrFxRateCalc" required="N" />
   <component name="CommissionData" required="N" />
   <field name="CustOrderCapacity" required="N" />
   <field name="ExDestination" required="N" />
   <field name="ExDestinationIDSource" required="N" />
   <field name="BookingType" required="N" />
   <field name="OrderCapacity" required="N" />
   <field name="OrderRestrictions" required="N" />
   <field name="RegulatoryReportType" required="N" />
   <field name="PriceType" required="N" />
   <component name="PriceQualifierGrp" required="N" />
   <field name="BidSpread" required="N" />
   <field name="OfferSpread" required="N" />
   <component name="SpreadOrBenchmarkCurveData" required="N" />
   <component name="RelativeValueGrp" required="N" />
   <component name="YieldData" required="N" />
   <component name="RoutingGrp" required="N" />
   <field name="TradeContinuation" required="N" />
   <field name="TradeContinuationText" required="N" />
   <field name="EncodedTradeContinuationTextLen" required="N" />
   <field name="EncodedTradeContinuationText" required="N" />
   <field name="SelfMatchPreventionID" required="N" />
   <field name="SelfMatchPreventionInstruction" required="N" />
   <field name="ThrottleInst" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <field name="StrikeTime" required="N" />
  </message>
  <message name="SettlementInstructions" msgtype="T" msgcat="app">
   </message>
  <message name="MarketDataRequest" msgtype="V" msgcat="app">
   <field name="MDReqID" required="Y" />
   <field name="SubscriptionRequestType" required="Y" />
   <component name="Parties" required="N" />
   <field name="MarketDepth" required="Y" />
   <field name="MDUpdateType" required="N" />
   <field name="AggregatedBook" required="N" />
   <field name="OpenCloseSettlFlag" required="N" />
   <field name="Scope" required="N" />
   <field name="MDImplicitDelete" required="N" />
   <component name="MDReqGrp" required="Y" />
   <component name="MarketSegmentScopeGrp" required="N" />
   <component name="InstrmtMDReqGrp" required="Y" />
   <component name="TrdgSesGrp" required="N" />
   <field name="ApplQueueAction" required="N" />
   <field name="ApplQueueMax" required="N" />
   <field name="MDQuoteType" required="N" />
   <field name="FastMarketIndicator" required="N" />
  </message>
  <message name="MarketDataSnapshotFullRefresh" msgtype="W" msgcat="app">
   <component name="ApplicationSequenceControl" required="N" />
   <field name="TotNumReports" required="N" />
   <field name="MDReportID" required="N" />
   <field name="ClearingBusinessDate" required="N" />
   <field name="MDBookType" required="N" />
   <field name="MDSubBookType" required="N" />
   <field name="MarketDepth" required="N" />
   <field name="MDFeedType" required="N" />
   <field name="MDSubFeedType" required="N" />
   <field name="RefreshIndicator" required="N" />
   <field name="TradeDate" required="N" />
   <field name="MDReqID" required="N" />
   <field name="MDStreamID" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <component name="Instrument" required="Y" />
   <component name="InstrumentExtension" required="N" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <component name="RelatedInstrumentGrp" required="N" />
   <field name="LastUpdateTime" required="Y" />
   <field name="FinancialStatus" required="N" />
   <field name="CorporateAction" required="N" />
   <field name="NetChgPrevDay" required="N" />
   <field name="MDSecurityTradingStatus" required="N" />
   <field name="MDHaltReason" required="N" />
   <component name="MDFullGrp" required="Y" />
   <field name="ApplQueueDepth" required="N" />
   <field name="ApplQueueResolution" required="N" />
   <component name="RoutingGrp" required="N" />
  </message>
  <message name="MarketDataIncrementalRefresh" msgtype="X" msgcat="app">
   <component name="ApplicationSequenceControl" required="N" />
   <field name="MDBookType" required="N" />
   <field name="MDFeedType" required="N" />
   <field name="MDSubFeedType" required="N" />
   <field name="TradeDate" required="N" />
   <field name="MDReqID" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <component name="MDIncGrp" required="Y" />
   <field name="ApplQueueDepth" required="N" />
   <field name="ApplQueueResolution" required="N" />
   <component name="RoutingGrp" required="N" />
  </message>
  <message name="MarketDataRequestReject" msgtype="Y" msgcat="app">
   <field name="MDReqID" required="Y" />
   <component name="Parties" required="N" />
   <field name="MDReqRejReason" required="N" />
   <component name="MDRjctGrp" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="QuoteCancel" msgtype="Z" msgcat="app">
   <field name="QuoteReqID" required="N" />
   <field name="QuoteID" required="N" />
   <field name="SecondaryQuoteID" required="N" />
   <field name="QuoteMsgID" required="N" />
   <field name="QuoteCancelType" required="Y" />
   <field name="QuoteType" required="N" />
   <field name="QuoteResponseLevel" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <component name="QuotCxlEntriesGrp" required="N" />
  </message>
  <message name="QuoteStatusRequest" msgtype="a" msgcat="app">
   <field name="QuoteStatusReqID" required="N" />
   <field name="QuoteID" required="N" />
   <component name="Instrument" required="N" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <field name="SubscriptionRequestType" required="N" />
  </message>
  <message name="MassQuoteAck" msgtype="b" msgcat="app">
   <field name="QuoteReqID" required="N" />
   <field name="QuoteID" required="N" />
   <field name="QuoteStatus" required="Y" />
   <field name="QuoteRejectReason" required="N" />
   <field name="QuoteResponseLevel" required="N" />
   <field name="QuoteType" required="N" />
   <field name="QuoteCancelType" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <component name="QuotSetAckGrp" required="N" />
   <component name="ThrottleResponse" required="N" />
  </message>
  <message name="SecurityDefinitionRequest" msgtype="c" msgcat="app">
   <field name="SecurityReqID" required="Y" />
   <field name="SecurityRequestType" required="Y" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <component name="Instrument" required="N" />
   <component name="InstrumentExtension" required="N" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="RelatedInstrumentGrp" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <component name="Stipulations" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <component name="SpreadOrBenchmarkCurveData" required="N" />
   <component name="YieldData" required="N" />
   <field name="ExpirationCycle" required="N" />
   <field name="SubscriptionRequestType" required="N" />
  </message>
  <message name="SecurityDefinition" msgtype="d" msgcat="app">
   <component name="ApplicationSequenceControl" required="N" />
   <field name="SecurityReportID" required="N" />
   <field name="ClearingBusinessDate" required="N" />
   <field name="SecurityReqID" required="N" />
   <field name="OrderRequestID" required="N" />
   <field name="SecurityResponseID" required="N" />
   <field name="SecurityResponseType" required="N" />
   <field name="SecurityRequestResult" required="N" />
   <field name="SecurityRejectReason" required="N" />
   <field name="CorporateAction" required="N" />
   <component name="Instrument" required="N" />
   <component name="InstrumentExtension" required="N" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="RelatedInstrumentGrp" required="N" />
   <component name="SecurityClassificationGrp" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="PreviousAdjustedOpenInterest" required="N" />
   <field name="PreviousUnadjustedOpenInterest" required="N" />
   <field name="PriorSettlPrice" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <component name="Stipulations" required="N" />
   <field name="NumOfSimpleInstruments" required="N" />
   <field name="NumOfComplexInstruments" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <component name="SpreadOrBenchmarkCurveData" required="N" />
   <component name="YieldData" required="N" />
   <component name="MarketSegmentGrp" required="N" />
   <field name="LastUpdateTime" required="N" />
   <field name="EffectiveBusinessDate" required="N" />
   <field name="TransactTime" required="N" />
  </message>
  <message name="SecurityStatusRequest" msgtype="e" msgcat="app">
   <field name="SecurityStatusReqID" required="Y" />
   <component name="Instrument" required="Y" />
   <component name="InstrumentExtension" required="N" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <component name="RelatedInstrumentGrp" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="SubscriptionRequestType" required="Y" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
  </message>
  <message name="SecurityStatus" msgtype="f" msgcat="app">
   <component name="ApplicationSequenceControl" required="N" />
   <field name="SecurityStatusReqID" required="N" />
   <component name="Instrument" required="Y" />
   <component name="InstrumentExtension" required="N" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <component name="RelatedInstrumentGrp" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="TradeDate" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <field name="UnsolicitedIndicator" required="N" />
   <field name="SecurityTradingStatus" required="N" />
   <field name="MarketMakerActivity" required="N" />
   <field name="FastMarketIndicator" required="N" />
   <field name="SecurityTradingEvent" required="N" />
   <field name="NextAuctionTime" required="N" />
   <field name="FinancialStatus" required="N" />
   <field name="CorporateAction" required="N" />
   <field name="HaltReasonInt" required="N" />
   <field name="InViewOfCommon" required="N" />
   <field name="DueToRelated" required="N" />
   <field name="MDBookType" required="N" />
   <field name="MarketDepth" required="N" />
   <field name="BuyVolume" required="N" />
   <field name="SellVolume" required="N" />
   <field name="HighPx" required="N" />
   <field name="LowPx" required="N" />
   <field name="LastPx" required="N" />
   <component name="ClearingPriceParametersGrp" required="N" />
   <field name="SettlPrice" required="N" />
   <field name="SettlPriceType" required="N" />
   <field name="SettlPriceDeterminationMethod" required="N" />
   <field name="TransactTime" required="N" />
   <field name="Adjustment" required="N" />
   <field name="FirstPx" required="N" />
   <field name="LinkageHandlingIndicator" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="TradingSessionStatusRequest" msgtype="g" msgcat="app">
   <field name="TradSesReqID" required="Y" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <field name="TradSesMethod" required="N" />
   <field name="TradSesMode" required="N" />
   <field name="SubscriptionRequestType" required="Y" />
   <field name="SecurityExchange" required="N" />
  </message>
  <message name="TradingSessionStatus" msgtype="h" msgcat="app">
   <component name="ApplicationSequenceControl" required="N" />
   <field name="TradSesReqID" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="TradeDate" required="N" />
   <field name="TradingSessionID" required="Y" />
   <field name="TradingSessionSubID" required="N" />
   <field name="TradSesMethod" required="N" />
   <field name="TradSesMode" required="N" />
   <field name="UnsolicitedIndicator" required="N" />
   <field name="TradSesStatus" required="Y" />
   <field name="TradSesEvent" required="N" />
   <field name="FastMarketIndicator" required="N" />
   <field name="TradSesStatusRejReason" required="N" />
   <field name="TradSesStartTime" required="N" />
   <field name="TradSesOpenTime" required="N" />
   <field name="TradSesPreCloseTime" required="N" />
   <field name="TradSesCloseTime" required="N" />
   <field name="TradSesEndTime" required="N" />
   <field name="TradSesControl" required="N" />
   <field name="TotalVolumeTraded" required="N" />
   <field name="TransactTime" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <component name="Instrument" required="N" />
  </message>
  <message name="MassQuote" msgtype="i" msgcat="app">
   <field name="QuoteReqID" required="N" />
   <field name="QuoteID" required="Y" />
   <field name="QuoteType" required="N" />
   <field name="QuoteModelType" required="N" />
   <field name="QuoteResponseLevel" required="N" />
   <component name="Parties" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="DefBidSize" required="N" />
   <field name="DefOfferSize" required="N" />
   <component name="QuotSetGrp" required="Y" />
   <field name="SelfMatchPreventionID" required="N" />
   <field name="SelfMatchPreventionInstruction" required="N" />
   <field name="ThrottleInst" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
  </message>
  <message name="BusinessMessageReject" msgtype="j" msgcat="app">
   <field name="RefSeqNum" required="N" />
   <field name="RefMsgType" required="Y" />
   <field name="RefApplVerID" required="N" />
   <field name="RefApplExtID" required="N" />
   <field name="RefCstmApplVerID" required="N" />
   <field name="BusinessRejectRefID" required="N" />
   <field name="BusinessRejectReason" required="Y" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="BidRequest" msgtype="k" msgcat="app">
   </message>
  <message name="BidResponse" msgtype="l" msgcat="app">
   </message>
  <message name="ListStrikePrice" msgtype="m" msgcat="app">
   </message>
  <message name="RegistrationInstructions" msgtype="o" msgcat="app">
   </message>
  <message name="RegistrationInstructionsResponse" msgtype="p" msgcat="app">
   </message>
  <message name="OrderMassCancelRequest" msgtype="q" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="MassCancelRequestType" required="Y" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <component name="Instrument" required="N" />
   <component name="UnderlyingInstrument" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="Side" required="N" />
   <field name="TransactTime" required="Y" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="OrderMassCancelReport" msgtype="r" msgcat="app">
   <field name="ClOrdID" required="N" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="OrderID" required="Y" />
   <field name="MassActionReportID" required="Y" />
   <field name="SecondaryOrderID" required="N" />
   <field name="MassCancelRequestType" required="Y" />
   <field name="MassCancelResponse" required="Y" />
   <field name="MassCancelRejectReason" required="N" />
   <field name="TotalAffectedOrders" required="N" />
   <component name="AffectedOrdGrp" required="N" />
   <component name="NotAffectedOrdGrp" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <component name="Instrument" required="N" />
   <component name="UnderlyingInstrument" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="Side" required="N" />
   <field name="TransactTime" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="NewOrderCross" msgtype="s" msgcat="app">
   </message>
  <message name="CrossOrderCancelReplaceRequest" msgtype="t" msgcat="app">
   </message>
  <message name="CrossOrderCancelRequest" msgtype="u" msgcat="app">
   </message>
  <message name="SecurityTypeRequest" msgtype="v" msgcat="app">
   </message>
  <message name="SecurityTypes" msgtype="w" msgcat="app">
   </message>
  <message name="SecurityListRequest" msgtype="x" msgcat="app">
   <field name="SecurityReqID" required="Y" />
   <field name="SecurityListRequestType" required="Y" />
   <field name="SecurityListID" required="N" />
   <field name="SecurityListType" required="N" />
   <field name="SecurityListTypeSource" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <component name="Instrument" required="N" />
   <component name="InstrumentExtension" required="N" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <component name="InstrmtLegGrp" required="N" />
   <component name="RelatedInstrumentGrp" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <field name="SubscriptionRequestType" required="N" />
  </message>
  <message name="SecurityList" msgtype="y" msgcat="app">
   <component name="ApplicationSequenceControl" required="N" />
   <field name="SecurityReportID" required="N" />
   <field name="ClearingBusinessDate" required="N" />
   <field name="SecurityListID" required="N" />
   <field name="SecurityListRefID" required="N" />
   <field name="SecurityListDesc" required="N" />
   <field name="EncodedSecurityListDescLen" required="N" />
   <field name="EncodedSecurityListDesc" required="N" />
   <field name="SecurityListType" required="N" />
   <field name="SecurityListTypeSource" required="N" />
   <field name="SecurityReqID" required="N" />
   <field name="SecurityResponseID" required="N" />
   <field name="SecurityRequestResult" required="N" />
   <field name="SecurityRejectReason" required="N" />
   <field name="TransactTime" required="N" />
   <field name="TotNoRelatedSym" required="N" />
   <field name="MarketID" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="LastFragment" required="N" />
   <component name="SecListGrp" required="N" />
  </message>
  <message name="DerivativeSecurityListRequest" msgtype="z" msgcat="app">
   </message>
  <message name="DerivativeSecurityList" msgtype="AA" msgcat="app">
   </message>
  <message name="NewOrderMultileg" msgtype="AB" msgcat="app">
   <field name="ClOrdID" required="Y" />
   <field name="OrderRequestID" required="N" />
   <field name="SecondaryClOrdID" required="N" />
   <field name="ClOrdLinkID" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="TradeOriginationDate" required="N" />
   <field name="TradeDate" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <field name="DayBookingInst" required="N" />
   <field name="BookingUnit" required="N" />
   <field name="PreallocMethod" required="N" />
   <field name="AllocID" required="N" />
   <component name="PreAllocMlegGrp" required="N" />
   <field name="SettlType" required="N" />
   <field name="SettlDate" required="N" />
   <field name="CashMargin" required="N" />
   <field name="ClearingFeeIndicator" required="N" />
   <field name="HandlInst" required="N" />
   <field name="ExecInst" required="N" />
   <field name="AuctionInstruction" required="N" />
   <field name="MinQty" required="N" />
   <field name="MinQtyMethod" required="N" />
   <field name="MatchIncrement" required="N" />
   <field name="MaxPriceLevels" required="N" />
   <field name="MaximumPriceDeviation" required="N" />
   <component name="ValueChecksGrp" required="N" />
   <component name="MatchingInstructions" required="N" />
   <field name="SelfMatchPreventionID" required="N" />
   <field name="SelfMatchPreventionInstruction" required="N" />
   <component name="DisplayInstruction" required="N" />
   <component name="DisclosureInstructionGrp" required="N" />
   <field name="MaxFloor" required="N" />
   <field name="MarketSegmentID" required="N" />
   <field name="ExDestination" required="N" />
   <field name="ExDestinationIDSource" required="N" />
   <field name="ExDestinationType" required="N" />
   <component name="TrdgSesGrp" required="N" />
   <field name="ProcessCode" required="N" />
   <field name="Side" required="Y" />
   <field name="ShortMarkingExemptIndicator" required="N" />
   <component name="Instrument" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <field name="PrevClosePx" required="N" />
   <field name="SwapPoints" required="N" />
   <component name="LegOrdGrp" required="N" />
   <field name="LocateReqd" required="N" />
   <field name="TransactTime" required="Y" />
   <field name="QtyType" required="N" />
   <component name="OrderQtyData" required="N" />
   <field name="OrdType" required="Y" />
   <field name="MultilegModel" required="N" />
   <field name="MultilegPriceMethod" required="N" />
   <field name="PriceType" required="N" />
   <field name="Price" required="N" />
   <field name="PriceProtectionScope" required="N" />
   <field name="StopPx" required="N" />
   <component name="TriggeringInstruction" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <field name="TradePriceNegotiationMethod" required="N" />
   <field name="UpfrontPriceType" required="N" />
   <field name="UpfrontPrice" required="N" />
   <field name="ComplianceID" required="N" />
   <field name="ComplianceText" required="N" />
   <field name="EncodedComplianceTextLen" required="N" />
   <field name="EncodedComplianceText" required="N" />
   <field name="SolicitedFlag" required="N" />
   <field name="IOIID" required="N" />
   <field name="QuoteID" required="N" />
   <field name="RefOrderID" required="N" />
   <field name="RefOrderIDSource" required="N" />
   <field name="RefClOrdID" required="N" />
   <field name="TimeInForce" required="N" />
   <field name="EffectiveTime" required="N" />
   <field name="ExpireDate" required="N" />
   <field name="ExpireTime" required="N" />
   <field name="GTBookingInst" required="N" />
   <field name="ExposureDuration" required="N" />
   <field name="ExposureDurationUnit" required="N" />
   <component name="CommissionData" required="N" />
   <component name="CommissionDataGrp" required="N" />
   <field name="OrderCapacity" required="N" />
   <field name="OrderRestrictions" required="N" />
   <field name="TradingCapacity" required="N" />
   <field name="PreTradeAnonymity" required="N" />
   <field name="TradePublishIndicator" required="N" />
   <field name="CustOrderCapacity" required="N" />
   <field name="OrderOrigination" required="N" />
   <component name="OrderAttributeGrp" required="N" />
   <field name="ForexReq" required="N" />
   <field name="SettlCurrency" required="N" />
   <field name="SettlCurrencyCodeSource" required="N" />
   <field name="BookingType" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <field name="ClearingAccountType" required="N" />
   <field name="PositionEffect" required="N" />
   <field name="CoveredOrUncovered" required="N" />
   <field name="MaxShow" required="N" />
   <component name="PegInstructions" required="N" />
   <component name="DiscretionInstructions" required="N" />
   <field name="TargetStrategy" required="N" />
   <component name="StrategyParametersGrp" required="N" />
   <field name="TargetStrategyParameters" required="N" />
   <field name="RiskFreeRate" required="N" />
   <field name="ParticipationRate" required="N" />
   <field name="CancellationRights" required="N" />
   <field name="MoneyLaunderingStatus" required="N" />
   <field name="RegistID" required="N" />
   <field name="Designation" required="N" />
   <field name="MultiLegRptTypeReq" required="N" />
   <field name="ThrottleInst" required="N" />
   <field name="AuctionType" required="N" />
   <field name="AuctionAllocationPct" required="N" />
   <field name="RelatedHighPrice" required="N" />
   <field name="RelatedLowPrice" required="N" />
   <field name="RelatedPriceSource" required="N" />
   <field name="Rule80A" required="N" />
   <field name="CustomerOrFirm" required="N" />
  </message>
  <message name="MultilegOrderCancelReplace" msgtype="AC" msgcat="app">
   </message>
  <message name="TradeCaptureReportRequest" msgtype="AD" msgcat="app">
   </message>
  <message name="TradeCaptureReport" msgtype="AE" msgcat="app">
   </message>
  <message name="OrderMassStatusRequest" msgtype="AF" msgcat="app">
   <field name="MassStatusReqID" required="Y" />
   <field name="MassStatusReqType" required="Y" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <component name="Instrument" required="N" />
   <component name="UnderlyingInstrument" required="N" />
   <field name="Side" required="N" />
  </message>
  <message name="QuoteRequestReject" msgtype="AG" msgcat="app">
   <field name="QuoteReqID" required="Y" />
   <field name="RFQReqID" required="N" />
   <field name="QuoteRequestRejectReason" required="Y" />
   <field name="PrivateQuote" required="N" />
   <field name="RespondentType" required="N" />
   <field name="PreTradeAnonymity" required="N" />
   <component name="RootParties" required="N" />
   <component name="QuotReqRjctGrp" required="Y" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
  </message>
  <message name="RFQRequest" msgtype="AH" msgcat="app">
   </message>
  <message name="QuoteStatusReport" msgtype="AI" msgcat="app">
   <field name="QuoteStatusReqID" required="N" />
   <field name="QuoteReqID" required="N" />
   <field name="QuoteID" required="N" />
   <field name="BidID" required="N" />
   <field name="OfferID" required="N" />
   <field name="SecondaryQuoteID" required="N" />
   <field name="QuoteMsgID" required="N" />
   <field name="QuoteRespID" required="N" />
   <field name="QuoteType" required="N" />
   <field name="QuoteCancelType" required="N" />
   <component name="Parties" required="N" />
   <component name="TargetParties" required="N" />
   <field name="TradingSessionID" required="N" />
   <field name="TradingSessionSubID" required="N" />
   <component name="Instrument" required="N" />
   <component name="FinancingDetails" required="N" />
   <component name="UndInstrmtGrp" required="N" />
   <field name="Side" required="N" />
   <component name="OrderQtyData" required="N" />
   <field name="SettlType" required="N" />
   <field name="SettlDate" required="N" />
   <field name="SettlDate2" required="N" />
   <field name="TerminationDate" required="N" />
   <field name="OrderQty2" required="N" />
   <field name="Currency" required="N" />
   <field name="CurrencyCodeSource" required="N" />
   <component name="Stipulations" required="N" />
   <field name="Account" required="N" />
   <field name="AcctIDSource" required="N" />
   <field name="AccountType" required="N" />
   <component name="LegQuotStatGrp" required="N" />
   <component name="QuotQualGrp" required="N" />
   <component name="QuoteAttributeGrp" required="N" />
   <field name="EventInitiatorType" required="N" />
   <field name="NegotiationMethod" required="N" />
   <field name="ExpireTime" required="N" />
   <field name="Price" required="N" />
   <field name="PriceType" required="N" />
   <component name="PriceQualifierGrp" required="N" />
   <component name="SpreadOrBenchmarkCurveData" required="N" />
   <component name="YieldData" required="N" />
   <field name="BidQuoteID" required="N" />
   <field name="OfferQuoteID" required="N" />
   <field name="BidMDEntryID" required="N" />
   <field name="OfferMDEntryID" required="N" />
   <field name="BidPx" required="N" />
   <field name="OfferPx" required="N" />
   <field name="MktBidPx" required="N" />
   <field name="MktOfferPx" required="N" />
   <field name="MinBidSize" required="N" />
   <field name="BidSize" required="N" />
   <field name="TotalBidSize" required="N" />
   <field name="MinOfferSize" required="N" />
   <field name="OfferSize" required="N" />
   <field name="TotalOfferSize" required="N" />
   <field name="MinQty" required="N" />
   <field name="ValidUntilTime" required="N" />
   <field name="BidSpotRate" required="N" />
   <field name="OfferSpotRate" required="N" />
   <field name="BidForwardPoints" required="N" />
   <field name="OfferForwardPoints" required="N" />
   <field name="MidPx" required="N" />
   <field name="BidYield" required="N" />
   <field name="MidYield" required="N" />
   <field name="OfferYield" required="N" />
   <field name="TransactTime" required="N" />
   <component name="TrdRegTimestamps" required="N" />
   <field name="OrdType" required="N" />
   <field name="BidForwardPoints2" required="N" />
   <field name="OfferForwardPoints2" required="N" />
   <field name="SettlCurrBidFxRate" required="N" />
   <field name="SettlCurrOfferFxRate" required="N" />
   <field name="SettlCurrFxRateCalc" required="N" />
   <component name="CommissionData" required="N" />
   <field name="CustOrderCapacity" required="N" />
   <field name="ExDestination" required="N" />
   <field name="ExDestinationIDSource" required="N" />
   <field name="BookingType" required="N" />
   <field name="OrderCapacity" required="N" />
   <field name="OrderRestrictions" required="N" />
   <field name="RegulatoryReportType" required="N" />
   <field name="QuoteStatus" required="N" />
   <field name="QuoteRejectReason" required="N" />
   <field name="RejectText" required="N" />
   <field name="EncodedRejectTextLen" required="N" />
   <field name="EncodedRejectText" required="N" />
   <field name="TradeContinuation" required="N" />
   <field name="TradeContinuationText" required="N" />
   <field name="EncodedTradeContinuationTextLen" required="N" />
   <field name="EncodedTradeContinuationText" required="N" />
   <component name="ThrottleResponse" required="N" />
   <field name="Text" required="N" />
   <field name="EncodedTextLen" required="N" />
   <field name="EncodedText" required="N" />
   <field name="StrikeTime" required="N" />
  </message>
  <message name="QuoteResponse" msgtype="AJ" msgcat="app">
   </message>
  <message name="Confirmation" msgtype="AK" msgcat="app">
   </message>
  <message name="PositionMaintenanceRequest" msgtype="AL" msgcat="app">
   </message>
  <message name="PositionMaintenanceReport" msgtype="AM" msgcat="app">
   </message>
  <message name="RequestForPositions" msgtype="AN" msgcat="app">
   </message>
  <message name="RequestForPositionsAck" msgtype="AO" msgcat="app">
   </message>
  <message name="PositionReport" msgtype="AP" msgcat="app">
   </message>
  <message name="TradeCaptureReportRequestAck" msgtype="AQ" msgcat="app">
   </message>
  <message name="TradeCaptureReportAck" msgtype="AR" msgcat="app">
   </message>
  <message name="AllocationReport" msgtype="AS" msgcat="app">
   </message>
  <message name="AllocationReportAck" msgtype="AT" msgcat="app">
   </message>
  <message name="ConfirmationAck" msgtype="AU" msgcat="app">
   </message>
  <message name="SettlementInstructionRequest" msgtype="AV" msgcat="app">
   </message>
  <message name="AssignmentReport" msgtype="AW" msgcat="app">
   </message>
  <message name="CollateralRequest" msgtype="AX" msgcat="app">
   </message>
  <message name="CollateralAssignment" msgtype="AY" msgcat="app">
   </message>
  <message name="CollateralResponse" msgtype="AZ" msgcat="app">
   </message>
  <message name="CollateralReport" msgtype="BA" msgcat="app">
   </message>
  <message name="CollateralInquiry" msgtype="BB" msgcat="app">
   </message>
  <message name="NetworkCounterpartySystemStatusRequest" msgtype="BC" msgcat="app">
   </message>
  <message name="NetworkCounterpartySystemStatusResponse" msgtype="BD" msgcat="app">
   </message>
  <message name="UserRequest" msgtype="BE" msgcat="app">
   </message>
  <message name="UserResponse" msgtype="BF" msgcat="app">
   </message>
  <message name="CollateralInquiryAck" msgtype="BG" msgcat="app">
   </message>
  <message name="ConfirmationRequest" msgtype="BH" msgcat="app">
   </message>
  <message name="ContraryIntentionReport" msgtype="BO" msgcat="app">
   </message>
  <message name="SecurityDefinitionUpdateReport" msgtype="BP" msgcat="app">
   </message>
  <message name="SecurityListUpdateReport" msgtype="BK" msgcat="app">
   </message>
  <message name="AdjustedPositionReport" msgtype="BL" msgcat="app">
   </message>
  <message name="AllocationInstructionAlert" msgtype="BM" msgcat="app">
   </message>
  <message name="ExecutionAck" msgtype="BN" msgcat="app">
   </message>
  <message name="TradingSessionList" msgtype="BJ" msgcat="app">
   </message>
  <message name="TradingSessionListRequest" msgtype="BI" msgcat="app">
   </message>
  <message name="SettlementObligationReport" msgtype="BQ" msgcat="app">
   </message>
  <message name="DerivativeSecurityListUpdateReport" msgtype="BR" msgcat="app">
   </message>
  <message name="TradingSessionListUpdateReport" msgtype="BS" msgcat="app">
   </message>
  <message name="MarketDefinitionRequest" msgtype="BT" msgcat="app">
   </message>
  <message name="MarketDefinition" msgtype="BU" msgcat="app">
   </message>
  <message name="MarketDefinitionUpdateReport" msgtype="BV" msgcat="app">
   </message>
  <message name="UserNotification" msgtype="CB" msgcat="app">
   </message>
  <message name="OrderMassActionReport" msgtype="BZ" msgcat="app">
   </message>
  <message name="OrderMassActionRequest" msgtype="CA" msgcat="app">
   </message>
  <message name="ApplicationMessageRequest" msgtype="BW" msgcat="app">
   </message>
  <message name="ApplicationMessageRequestAck" msgtype="BX" msgcat="app">
   </message>
  <message name="ApplicationMessageReport" msgtype="BY" msgcat="app">
   </message>
  <message name="StreamAssignmentRequest" msgtype="CC" msgcat="app">
   </message>
  <message name="StreamAssignmentReport" msgtype="CD" msgcat="app">
   </message>
  <message name="StreamAssignmentReportACK" msgtype="CE" msgcat="app">
   </message>
  <message name="MarginRequirementInquiry" msgtype="CH" msgcat="app">
   </message>
  <message name="MarginRequirementInquiryAck" msgtype="CI" msgcat="app">
   </message>
  <message name="MarginRequirementReport" msgtype="CJ" msgcat="app">
   </message>
  <message name="PartyDetailsListRequest" msgtype="CF" msgcat="app">
   </message>
  <message name="PartyDetailsListReport" msgtype="CG" msgcat="app">
   </message>
  <message name="PartyDetailsListUpdateReport" msgtype="CK" msgcat="app">
   </message>
  <message name="PartyRiskLimitsRequest" msgtype="CL" msgcat="app">
   </message>
  <message name="PartyRiskLimitsReport" msgtype="CM" msgcat="app">
   </message>
  <message name="SecurityMassStatusRequest" msgtype="CN" msgcat="app">
   </message>
  <message name="SecurityMassStatus" msgtype="CO" msgcat="app">
   </message>
  <message name="AccountSummaryReport" msgtype="CQ" msgcat="app">
   </message>
  <message name="PartyRiskLimitsUpdateReport" msgtype="CR" msgcat="app">
   </message>
  <message name="PartyRiskLimitsDefinitionRequest" msgtype="CS" msgcat="app">
   </message>
  <message name="PartyRiskLimitsDefinitionRequestAck" msgtype="CT" msgcat="app">
   </message>
  <message name="PartyEntitlementsRequest" msgtype="CU" msgcat="app">
   </message>
  <message name="PartyEntitlementsReport" msgtype="CV" msgcat="app">
   </message>
  <message name="QuoteAck" msgtype="CW" msgcat="app">
   </message>
  <message name="PartyDetailsDefinitionRequest" msgtype="CX" msgcat="app">
   </message>
  <message name="PartyDetailsDefinitionRequestAck" msgtype="CY" msgcat="app">
   </message>
  <message name="PartyEntitlementsUpdateReport" msgtype="CZ" msgcat="app">
   </message>
  <message name="PartyEntitlementsDefinitionRequest" msgtype="DA" msgcat="app">
   </message>
  <message name="PartyEntitlementsDefinitionRequestAck" msgtype="DB" msgcat="app">
   </message>
  <message name="TradeMatchReport" msgtype="DC" msgcat="app">
   </message>
  <message name="TradeMatchReportAck" msgtype="DD" msgcat="app">
   </message>
  <message name="PartyRiskLimitsReportAck" msgtype="DE" msgcat="app">
   </message>
  <message name="PartyRiskLimitCheckRequest" msgtype="DF" msgcat="app">
   </message>
  <message name="PartyRiskLimitCheckRequestAck" msgtype="DG" msgcat="app">
   </message>
  <message name="PartyActionRequest" msgtype="DH" msgcat="app">
   </message>
  <message name="PartyActionReport" msgtype="DI" msgcat="app">
   </message>
  <message name="MassOrder" msgtype="DJ" msgcat="app">
   </message>
  <message name="MassOrderAck" msgtype="DK" msgcat="app">
   </message>
  <message name="PositionTransferInstruction" msgtype="DL" msgcat="app">
   </message>
  <message name="PositionTransferInstructionAck" msgtype="DM" msgcat="app">
   </message>
  <message name="PositionTransferReport" msgtype="DN" msgcat="app">
   </message>
  <message name="MarketDataStatisticsRequest" msgtype="DO" msgcat="app">
   </message>
  <message name="MarketDataStatisticsReport" msgtype="DP" msgcat="app">
   </message>
  <message name="CollateralReportAck" msgtype="DQ" msgcat="app">
   </message>
  <message name="MarketDataReport" msgtype="DR" msgcat="app">
   </message>
  <message name="CrossRequest" msgtype="DS" msgcat="app">
   </message>
  <message name="CrossRequestAck" msgtype="DT" msgcat="app">
   </message>
  <message name="AllocationInstructionAlertRequest" msgtype="DU" msgcat="app">
   </message>
  <message name="AllocationInstructionAlertRequestAck" msgtype="DV" msgcat="app">
   </message>
  <message name="TradeAggregationRequest" msgtype="DW" msgcat="app">
   </message>
  <message name="TradeAggregationReport" msgtype="DX" msgcat="app">
   </message>
  <message name="PayManagementReport" msgtype="EA" msgcat="app">
   </message>
  <message name="PayManagementReportAck" msgtype="EB" msgcat="app">
   </message>
  <message name="PayManagementRequest" msgtype="DY" msgcat="app">
   </message>
  <message name="PayManagementRequestAck" msgtype="DZ" msgcat="app">
   </message>
 </messages>
 <trailer />
 <components>
  <component name="CommissionData">
   <field name="Commission" required="N" />
   <field name="CommType" required="N" />
   <field name="CommCurrency" required="N" />
   <field name="CommCurrencyCodeSource" required="N" />
   <field name="CommRate" required="N" />
   <field name="CommUnitOfMeasure" required="N" />
   <field name="FundRenewWaiv" required="N" />
  </component>
  <component name="DiscretionInstructions">
   <field name="DiscretionInst" required="N" />
   <field name="DiscretionOffsetValue" required="N" />
   <field name="DiscretionMoveType" required="N" />
   <field name="DiscretionOffsetType" required="N" />
   <field name="DiscretionLimitType" required="N" />
   <field name="DiscretionRoundDirection" required="N" />
   <field name="DiscretionScope" required="N" />
  </component>
  <component name="FinancingDetails">
   <field name="AgreementDesc" required="N" />
   <field name="AgreementID" required="N" />
   <field name="AgreementVersion" required="N" />
   <field name="AgreementDate" required="N" />
   <field name="AgreementCurrency" required="N" />
   <field name="AgreementCurrencyCodeSource" required="N" />
   <field name="MasterConfirmationDesc" required="N" />
   <field name="MasterConfirmationDate" required="N" />
   <field name="MasterConfirmationAnnexDesc" required="N" />
   <field name="MasterConfirmationAnnexDate" required="N" />
   <field name="BrokerConfirmationDesc" required="N" />
   <field name="CreditSupportAgreementDesc" required="N" />
   <field name="CreditSupportAgreementDate" required="N" />
   <field name="CreditSupportAgreementID" required="N" />
   <field name="GoverningLaw" required="N" />
   <field name="DocumentationText" required="N" />
   <field name="EncodedDocumentationTextLen" required="N" />
   <field name="EncodedDocumentationText" required="N" />
   <field name="TerminationType" required="N" />
   <field name="StartDate" required="N" />
   <field name="EndDate" required="N" />
   <field name="DeliveryType" required="N" />
   <field name="MarginRatio" required="N" />
  </component>
  <component name="Instrument">
   <field name="Symbol" required="N" />
   <field name="SymbolSfx" required="N" />
   <field name="SecurityID" required="N" />
   <field name="SecurityIDSource" required="N" />
   <component name="SecAltIDGrp" required="N" />
   <field name="Product" required="N" />
   <field name="ProductComplex" required="N" />
   <field name="SecurityGroup" required="N" />
   <field name="CFICode" required="N" />
   <field name="UPICode" required="N" />
   <field name="SecurityType" required="N" />
   <field name="SecuritySubType" required="N" />
   <field name="MaturityMonthYear" required="N" />
   <field name="MaturityDate" required="N" />
   <field name="MaturityTime" required="N" />
   <field name="SettleOnOpenFlag" required="N" />
   <field name="InstrmtAssignmentMethod" required="N" />
   <field name="SecurityStatus" required="N" />
   <field name="CouponPaymentDate" required="N" />
   <field name="RestructuringType" required="N" />
   <field name="Seniority" required="N" />
   <field name="NotionalPercentageOutstanding" required="N" />
   <field name="OriginalNotionalPercentageOutstanding" required="N" />
   <field name="AttachmentPoint" required="N" />
   <field name="DetachmentPoint" required="N" />
   <field name="ObligationType" required="N" />
   <field name="AssetGroup" required="N" />
   <field name="AssetClass" required="N" />
   <field name="AssetSubClass" required="N" />
   <field name="AssetType" required="N" />
   <field name="AssetSubType" required="N" />
   <component name="SecondaryAssetGrp" required="N" />
   <component name="AssetAttributeGrp" required="N" />
   <field name="SwapClass" required="N" />
   <field name="SwapSubClass" required="N" />
   <field name="NthToDefault" required="N" />
   <field name="MthToDefault" required="N" />
   <field name="SettledEntityMatrixSource" required="N" />
   <field name="SettledEntityMatrixPublicationDate" required="N" />
   <field name="CouponType" required="N" />
   <field name="TotalIssuedAmount" required="N" />
   <field name="CouponFrequencyPeriod" required="N" />
   <field name="CouponFrequencyUnit" required="N" />
   <field name="CouponDayCount" required="N" />
   <field name="CouponOtherDayCount" required="N" />
   <field name="ConvertibleBondEquityID" required="N" />
   <field name="ConvertibleBondEquityIDSource" required="N" />
   <field name="ContractPriceRefMonth" required="N" />
   <field name="LienSeniority" required="N" />
   <field name="LoanFacility" required="N" />
   <field name="ReferenceEntityType" required="N" />
   <field name="IndexSeries" required="N" />
   <field name="IndexAnnexVersion" required="N" />
   <field name="IndexAnnexDate" required="N" />
   <field name="IndexAnnexSource" required="N" />
   <field name="SettlRateIndex" required="N" />
   <field name="SettlRateIndexLocation" required="N" />
   <field name="OptionExpirationDesc" required="N" />
   <field name="EncodedOptionExpirationDescLen" required="N" />
   <field name="EncodedOptionExpirationDesc" required="N" />
   <field name="IssueDate" required="N" />
   <field name="RepoCollateralSecurityType" required="N" />
   <field name="RepurchaseTerm" required="N" />
   <field name="RepurchaseRate" required="N" />
   <field name="Factor" required="N" />
   <field name="CreditRating" required="N" />
   <field name="InstrRegistry" required="N" />
   <field name="CountryOfIssue" required="N" />
   <field name="StateOrProvinceOfIssue" required="N" />
   <field name="LocaleOfIssue" required="N" />
   <field name="RedemptionDate" required="N" />
   <field name="StrikePrice" required="N" />
   <field name="OrigStrikePrice" required="N" />
   <field name="StrikePricePrecision" required="N" />
   <field name="StrikeCurrency" required="N" />
   <field name="StrikeCurrencyCodeSource" required="N" />
   <field name="StrikeMultiplier" required="N" />
   <field name="StrikeValue" required="N" />
   <field name="StrikeUnitOfMeasure" required="N" />
   <field name="StrikeIndex" required="N" />
   <field name="StrikeIndexCurvePoint" required="N" />
   <field name="StrikeIndexSpread" required="N" />
   <field name="StrikeIndexQuote" required="N" />
   <field name="StrikePriceDeterminationMethod" required="N" />
   <field name="StrikePriceBoundaryMethod" required="N" />
   <field name="StrikePriceBoundaryPrecision" required="N" />
   <field name="UnderlyingPriceDeterminationMethod" required="N" />
   <field name="OptAttribute" required="N" />
   <field name="ContractMultiplier" required="N" />
   <field name="ContractMultiplierUnit" required="N" />
   <field name="TradingUnitPeriodMultiplier" required="N" />
   <field name="FlowScheduleType" required="N" />
   <field name="MinPriceIncrement" required="N" />
   <field name="MinPriceIncrementAmount" required="N" />
   <field name="UnitOfMeasure" required="N" />
   <field name="UnitOfMeasureQty" required="N" />
   <field name="UnitOfMeasureCurrency" required="N" />
   <field name="UnitOfMeasureCurrencyCodeSource" required="N" />
   <field name="PriceUnitOfMeasure" required="N" />
   <field name="PriceUnitOfMeasureQty" required="N" />
   <field name="PriceUnitOfMeasureCurrency" required="N" />
   <field name="PriceUnitOfMeasureCurrencyCodeSource" required="N" />
   <field name="SettlMethod" required="N" />
   <field name="SettlSubMethod" required="N" />
   <field name="ExerciseStyle" required="N" />
   <field name="OptPayoutType" required="N" />
   <field name="OptPayoutAmount" required="N" />
   <field name="ReturnTrigger" required="N" />
   <field name="PriceQuoteMethod" required="N" />
   <field name="ValuationMethod" required="N" />
   <field name="ValuationSource" required="N" />
   <field name="ValuationReferenceModel" required="N" />
   <field name="PriceQuoteCurrency" required="N" />
   <field name="PriceQuoteCurrencyCodeSource" required="N" />
   <field name="ListMethod" required="N" />
   <field name="CapPrice" required="N" />
   <field name="FloorPrice" required="N" />
   <field name="PutOrCall" required="N" />
   <field name="InTheMoneyCondition" required="N" />
   <field name="ContraryInstructionEligibilityIndicator" required="N" />
   <field name="FlexibleIndicator" required="N" />
   <field name="FlexProductEligibilityIndicator" required="N" />
   <field name="BlockTradeEligibilityIndicator" required="N" />
   <field name="LowExercisePriceOptionIndicator" required="N" />
   <field name="TimeUnit" required="N" />
   <field name="CouponRate" required="N" />
   <field name="SecurityExchange" required="N" />
   <field name="PositionLimit" required="N" />
   <field name="NTPositionLimit" required="N" />
   <field name="Issuer" required="N" />
   <field name="EncodedIssuerLen" required="N" />
   <field name="EncodedIssuer" required="N" />
   <field name="FinancialInstrumentShortName" required="N" />
   <field name="FinancialInstrumentFullName" required="N" />
   <field name="EncodedFinancialInstrumentFullNameLen" required="N" />
   <field name="EncodedFinancialInstrumentFullName" required="N" />
   <field name="SecurityDesc" required="N" />
   <field name="EncodedSecurityDescLen" required="N" />
   <field name="EncodedSecurityDesc" required="N" />
   <component name="SecurityXML" required="N" />
   <field name="Pool" required="N" />
   <field name="ContractSettlMonth" required="N" />
   <field name="CPProgram" required="N" />
   <field name="CPRegType" required="N" />
   <component name="EvntGrp" required="N" />
   <field name="DatedDate" required="N" />
   <field name="InterestAccrualDate" required="N" />
   <component name="InstrumentParties" required="N" />
   <field name="ShortSaleRestriction" required="N" />
   <component name="ComplexEvents" required="N" />
   <field name="RefTickTableID" required="N" />
   <field name="StrategyType" required="N" />
   <field name="CommonPricingIndicator" required="N" />
   <field name="SettlDisruptionProvision" required="N" />
   <field name="DeliveryRouteOrCharter" required="N" />
   <field name="InstrumentRoundingDirection" required="N" />
   <field name="InstrumentRoundingPrecision" required="N" />
   <field name="InstrumentPricePrecision" required="N" />
   <field name="SecurityReferenceDataSupplement" required="N" />
   <field name="ExtraordinaryEventAdjustmentMethod" required="N" />
   <field name="ExchangeLookAlike" required="N" />
   <field name="MaturityDay" required="N" />
  </component>
  <component name="InstrumentExtension">
   <field name="DeliveryForm" required="N" />
   <field name="PctAtRisk" required="N" />
   <component name="AttrbGrp" required="N" />
   <field name="CommodityFinalPriceType" required="N" />
   <component name="IndexRollMonthGrp" required="N" />
   <field name="NextIndexRollDate" required="N" />
   <component name="FloatingRateIndex" required="N" />
   <component name="ReferenceDataDateGrp" required="N" />
  </component>
  <component name="InstrumentLeg">
   <field name="LegSymbol" required="N" />
   <field name="LegSymbolSfx" required="N" />
   <field name="LegSecurityID" required="N" />
   <field name="LegSecurityIDSource" required="N" />
   <component name="LegSecAltIDGrp" required="N" />
   <field name="LegID" required="N" />
   <field name="LegProduct" required="N" />
   <field name="LegSecurityGroup" required="N" />
   <field name="LegCFICode" required="N" />
   <field name="LegUPICode" required="N" />
   <field name="LegSecurityType" required="N" />
   <field name="LegSecuritySubType" required="N" />
   <field name="LegMaturityMonthYear" required="N" />
   <field name="LegMaturityDate" required="N" />
   <field name="LegMaturityTime" required="N" />
   <field name="LegSettleOnOpenFlag" required="N" />
   <field name="LegInstrmtAssignmentMethod" required="N" />
   <field name="LegSecurityStatus" required="N" />
   <field name="LegCouponPaymentDate" required="N" />
   <field name="LegRestructuringType" required="N" />
   <field name="LegSeniority" required="N" />
   <field name="LegNotionalPercentageOutstanding" required="N" />
   <field name="LegOriginalNotionalPercentageOutstanding" required="N" />
   <field name="LegAttachmentPoint" required="N" />
   <field name="LegDetachmentPoint" required="N" />
   <field name="LegObligationType" required="N" />
   <field name="LegAssetGroup" required="N" />
   <field name="LegAssetClass" required="N" />
   <field name="LegAssetSubClass" required="N" />
   <field name="LegAssetType" required="N" />
   <field name="LegAssetSubType" required="N" />
   <component name="LegSecondaryAssetGrp" required="N" />
   <component name="LegAssetAttributeGrp" required="N" />
   <field name="LegSwapClass" required="N" />
   <field name="LegSwapSubClass" required="N" />
   <field name="LegNthToDefault" required="N" />
   <field name="LegMthToDefault" required="N" />
   <field name="LegSettledEntityMatrixSource" required="N" />
   <field name="LegSettledEntityMatrixPublicationDate" required="N" />
   <field name="LegCouponType" required="N" />
   <field name="LegTotalIssuedAmount" required="N" />
   <field name="LegCouponFrequencyPeriod" required="N" />
   <field name="LegCouponFrequencyUnit" required="N" />
   <field name="LegCouponDayCount" required="N" />
   <field name="LegCouponOtherDayCount" required="N" />
   <field name="LegConvertibleBondEquityID" required="N" />
   <field name="LegConvertibleBondEquityIDSource" required="N" />
   <field name="LegContractPriceRefMonth" required="N" />
   <field name="LegLienSeniority" required="N" />
   <field name="LegLoanFacility" required="N" />
   <field name="LegReferenceEntityType" required="N" />
   <field name="LegIndexSeries" required="N" />
   <field name="LegIndexAnnexVersion" required="N" />
   <field name="LegIndexAnnexDate" required="N" />
   <field name="LegIndexAnnexSource" required="N" />
   <field name="LegSettlRateIndex" required="N" />
   <field name="LegSettlRateIndexLocation" required="N" />
   <field name="LegOptionExpirationDesc" required="N" />
   <field name="EncodedLegOptionExpirationDescLen" required="N" />
   <field name="EncodedLegOptionExpirationDesc" required="N" />
   <field name="LegIssueDate" required="N" />
   <field name="LegRepoCollateralSecurityType" required="N" />
   <field name="LegRepurchaseTerm" required="N" />
   <field name="LegRepurchaseRate" required="N" />
   <field name="LegFactor" required="N" />
   <field name="LegCreditRating" required="N" />
   <field name="LegInstrRegistry" required="N" />
   <field name="LegCountryOfIssue" required="N" />
   <field name="LegStateOrProvinceOfIssue" required="N" />
   <field name="LegLocaleOfIssue" required="N" />
   <field name="LegRedemptionDate" required="N" />
   <field name="LegStrikePrice" required="N" />
   <field name="LegStrikeCurrency" required="N" />
   <field name="LegStrikeCurrencyCodeSource" required="N" />
   <field name="LegStrikeMultiplier" required="N" />
   <field name="LegStrikeValue" required="N" />
   <field name="LegStrikeUnitOfMeasure" required="N" />
   <field name="LegStrikeIndex" required="N" />
   <field name="LegStrikeIndexCurvePoint" required="N" />
   <field name="LegStrikeIndexSpread" required="N" />
   <field name="LegStrikeIndexQuote" required="N" />
   <field name="LegStrikePriceDeterminationMethod" required="N" />
   <field name="LegStrikePriceBoundaryMethod" required="N" />
   <field name="LegStrikePriceBoundaryPrecision" required="N" />
   <field name="LegUnderlyingPriceDeterminationMethod" required="N" />
   <field name="LegOptAttribute" required="N" />
   <field name="LegContractMultiplier" required="N" />
   <field name="LegContractMultiplierUnit" required="N" />
   <field name="LegTradingUnitPeriodMultiplier" required="N" />
   <field name="LegFlowScheduleType" required="N" />
   <field name="LegMinPriceIncrement" required="N" />
   <field name="LegMinPriceIncrementAmount" required="N" />
   <field name="LegUnitOfMeasure" required="N" />
   <field name="LegUnitOfMeasureQty" required="N" />
   <field name="LegUnitOfMeasureCurrency" required="N" />
   <field name="LegUnitOfMeasureCurrencyCodeSource" required="N" />
   <field name="LegPriceUnitOfMeasure" required="N" />
   <field name="LegPriceUnitOfMeasureQty" required="N" />
   <field name="LegPriceUnitOfMeasureCurrency" required="N" />
   <field name="LegPriceUnitOfMeasureCurrencyCodeSource" required="N" />
   <field name="LegSettlMethod" required="N" />
   <field name="LegTimeUnit" required="N" />
   <field name="LegExerciseStyle" required="N" />
   <field name="LegOptPayoutType" required="N" />
   <field name="LegOptPayoutAmount" required="N" />
   <field name="LegReturnTrigger" required="N" />
   <field name="LegPriceQuoteMethod" required="N" />
   <field name="LegValuationMethod" required="N" />
   <field name="LegValuationSource" required="N" />
   <field name="LegValuationReferenceModel" required="N" />
   <field name="LegPriceQuoteCurrency" required="N" />
   <field name="LegPriceQuoteCurrencyCodeSource" required="N" />
   <field name="LegListMethod" required="N" />
   <field name="LegCapPrice" required="N" />
   <field name="LegFloorPrice" required="N" />
   <field name="LegFlexibleIndicator" required="N" />
   <field name="LegFlexProductEligibilityIndicator" required="N" />
   <field name="LegCouponRate" required="N" />
   <field name="LegSecurityExchange" required="N" />
   <field name="LegPositionLimit" required="N" />
   <field name="LegNTPositionLimit" required="N" />
   <field name="LegIssuer" required="N" />
   <field name="EncodedLegIssuerLen" required="N" />
   <field name="EncodedLegIssuer" required="N" />
   <field name="LegFinancialInstrumentShortName" required="N" />
   <field name="LegFinancialInstrumentFullName" required="N" />
   <field name="EncodedLegFinancialInstrumentFullNameLen" required="N" />
   <field name="EncodedLegFinancialInstrumentFullName" required="N" />
   <field name="LegSecurityDesc" required="N" />
   <field name="EncodedLegSecurityDescLen" required="N" />
   <field name="EncodedLegSecurityDesc" required="N" />
   <component name="LegSecurityXML" required="N" />
   <field name="LegCPProgram" required="N" />
   <field name="LegCPRegType" required="N" />
   <field name="LegRatioQty" required="N" />
   <field name="LegSide" required="N" />
   <field name="LegCurrency" required="N" />
   <field name="LegCurrencyCodeSource" required="N" />
   <field name="LegPool" required="N" />
   <field name="LegDatedDate" required="N" />
   <field name="LegContractSettlMonth" required="N" />
   <field name="LegInterestAccrualDate" required="N" />
   <field name="LegPutOrCall" required="N" />
   <field name="LegInTheMoneyCondition" required="N" />
   <field name="LegContraryInstructionEligibilityIndicator" required="N" />
   <field name="LegOptionRatio" required="N" />
   <field name="LegPrice" required="N" />
   <component name="LegEvntGrp" required="N" />
   <component name="LegInstrumentParties" required="N" />
   <field name="LegShortSaleRestriction" required="N" />
   <component name="LegComplexEvents" required="N" />
   <field name="LegStrategyType" required="N" />
   <field name="LegCommonPricingIndicator" required="N" />
   <field name="LegSettlDisruptionProvision" required="N" />
   <field name="LegDeliveryRouteOrCharter" required="N" />
   <field name="LegInstrumentRoundingDirection" required="N" />
   <field name="LegInstrumentRoundingPrecision" required="N" />
   <field name="LegExtraordinaryEventAdjustmentMethod" required="N" />
   <field name="LegExchangeLookAlike" required="N" />
  </component>
  <component name="LegBenchmarkCurveData">
   <field name="LegBenchmarkCurveCurrency" required="N" />
   <field name="LegBenchmarkCurveCurrencyCodeSource" required="N" />
   <field name="LegBenchmarkCurveName" required="N" />
   <field name="LegBenchmarkCurvePoint" required="N" />
   <field name="LegBenchmarkPrice" required="N" />
   <field name="LegBenchmarkPriceType" required="N" />
  </component>
  <component name="OrderQtyData">
   <field name="OrderQty" required="N" />
   <field name="CashOrderQty" required="N" />
   <field name="OrderPercent" required="N" />
   <field name="RoundingDirection" required="N" />
   <field name="RoundingModulus" required="N" />
  </component>
  <component name="PegInstructions">
   <field name="PegOffsetValue" required="N" />
   <field name="PegPriceType" required="N" />
   <field name="PegMoveType" required="N" />
   <field name="PegOffsetType" required="N" />
   <field name="PegLimitType" required="N" />
   <field name="PegRoundDirection" required="N" />
   <field name="PegScope" required="N" />
   <field name="PegSecurityIDSource" required="N" />
   <field name="PegSecurityID" required="N" />
   <field name="PegSymbol" required="N" />
   <field name="PegSecurityDesc" required="N" />
  </component>
  <component name="SpreadOrBenchmarkCurveData">
   <field name="Spread" required="N" />
   <field name="BenchmarkCurveCurrency" required="N" />
   <field name="BenchmarkCurveCurrencyCodeSource" required="N" />
   <field name="BenchmarkCurveName" required="N" />
   <field name="BenchmarkCurvePoint" required="N" />
   <field name="BenchmarkPrice" required="N" />
   <field name="BenchmarkPriceType" required="N" />
   <field name="BenchmarkSecurityID" required="N" />
   <field name="BenchmarkSecurityIDSource" required="N" />
  </component>
  <component name="UnderlyingInstrument">
   <field name="UnderlyingSymbol" required="N" />
   <field name="UnderlyingSymbolSfx" required="N" />
   <field name="UnderlyingSecurityID" required="N" />
   <field name="UnderlyingSecurityIDSource" required="N" />
   <component name="UndSecAltIDGrp" required="N" />
   <field name="UnderlyingID" required="N" />
   <field name="UnderlyingProduct" required="N" />
   <component name="UnderlyingSecurityXML" required="N" />
   <field name="UnderlyingCFICode" required="N" />
   <field name="UnderlyingUPICode" required="N" />
   <field name="UnderlyingSecurityType" required="N" />
   <field name="UnderlyingSecuritySubType" required="N" />
   <field name="UnderlyingMaturityMonthYear" required="N" />
   <field name="UnderlyingMaturityDate" required="N" />
   <field name="UnderlyingMaturityTime" required="N" />
   <field name="UnderlyingContractPriceRefMonth" required="N" />
   <field name="UnderlyingCouponPaymentDate" required="N" />
   <field name="UnderlyingRestructuringType" required="N" />
   <field name="UnderlyingSeniority" required="N" />
   <field name="UnderlyingNotional" required="N" />
   <field name="UnderlyingNotionalCurrency" required="N" />
   <field name="UnderlyingNotionalCurrencyCodeSource" required="N" />
   <field name="UnderlyingNotionalDeterminationMethod" required="N" />
   <field name="UnderlyingNotionalAdjustments" required="N" />
   <field name="UnderlyingNotionalXIDRef" required="N" />
   <field name="UnderlyingNotionalPercentageOutstanding" required="N" />
   <field name="UnderlyingOriginalNotionalPercentageOutstanding" required="N" />
   <field name="UnderlyingAttachmentPoint" required="N" />
   <field name="UnderlyingDetachmentPoint" required="N" />
   <field name="UnderlyingIssueDate" required="N" />
   <field name="UnderlyingRepoCollateralSecurityType" required="N" />
   <field name="UnderlyingRepurchaseTerm" required="N" />
   <field name="UnderlyingRepurchaseRate" required="N" />
   <field name="UnderlyingFactor" required="N" />
   <field name="UnderlyingCreditRating" required="N" />
   <field name="UnderlyingInstrRegistry" required="N" />
   <field name="UnderlyingCountryOfIssue" required="N" />
   <field name="UnderlyingStateOrProvinceOfIssue" required="N" />
   <field name="UnderlyingLocaleOfIssue" required="N" />
   <field name="UnderlyingRedemptionDate" required="N" />
   <field name="UnderlyingStrikePrice" required="N" />
   <field name="UnderlyingStrikeCurrency" required="N" />
   <field name="UnderlyingStrikeCurrencyCodeSource" required="N" />
   <field name="UnderlyingOptAttribute" required="N" />
   <field name="UnderlyingContractMultiplier" required="N" />
   <field name="UnderlyingContractMultiplierUnit" required="N" />
   <field name="UnderlyingTradingUnitPeriodMultiplier" required="N" />
   <field name="UnderlyingFlowScheduleType" required="N" />
   <field name="UnderlyingUnitOfMeasure" required="N" />
   <field name="UnderlyingUnitOfMeasureQty" required="N" />
   <field name="UnderlyingUnitOfMeasureCurrency" required="N" />
   <field name="UnderlyingUnitOfMeasureCurrencyCodeSource" required="N" />
   <field name="UnderlyingPriceUnitOfMeasure" required="N" />
   <field name="UnderlyingPriceUnitOfMeasureQty" required="N" />
   <field name="UnderlyingPriceUnitOfMeasureCurrency" required="N" />
   <field name="UnderlyingPriceUnitOfMeasureCurrencyCodeSource" required="N" />
   <field name="UnderlyingTimeUnit" required="N" />
   <field name="UnderlyingExerciseStyle" required="N" />
   <field name="UnderlyingPriceQuoteCurrency" required="N" />
   <field name="UnderlyingPriceQuoteCurrencyCodeSource" required="N" />
   <field name="UnderlyingCouponRate" required="N" />
   <field name="UnderlyingSecurityExchange" required="N" />
   <field name="UnderlyingIssuer" required="N" />
   <field name="EncodedUnderlyingIssuerLen" required="N" />
   <field name="EncodedUnderlyingIssuer" required="N" />
   <field name="UnderlyingFinancialInstrumentShortName" required="N" />
   <field name="UnderlyingFinancialInstrumentFullName" required="N" />
   <field name="EncodedUnderlyingFinancialInstrumentFullNameLen" required="N" />
   <field name="EncodedUnderlyingFinancialInstrumentFullName" required="N" />
   <field name="UnderlyingIndexCurveUnit" required="N" />
   <field name="UnderlyingIndexCurvePeriod" required="N" />
   <field name="UnderlyingSecurityDesc" required="N" />
   <field name="EncodedUnderlyingSecurityDescLen" required="N" />
   <field name="EncodedUnderlyingSecurityDesc" required="N" />
   <field name="UnderlyingCPProgram" required="N" />
   <field name="UnderlyingCPRegType" required="N" />
   <field name="UnderlyingAllocationPercent" required="N" />
   <field name="UnderlyingCurrency" required="N" />
   <field name="UnderlyingCurrencyCodeSource" required="N" />
   <field name="UnderlyingQty" required="N" />
   <field name="UnderlyingSettlementType" required="N" />
   <field name="UnderlyingCashAmount" required="N" />
   <field name="UnderlyingCashType" required="N" />
   <field name="UnderlyingPx" required="N" />
   <field name="UnderlyingDirtyPrice" required="N" />
   <field name="UnderlyingEndPrice" required="N" />
   <field name="UnderlyingStartValue" required="N" />
   <field name="UnderlyingCurrentValue" required="N" />
   <field name="UnderlyingEndValue" required="N" />
   <field name="UnderlyingAccruedInterestAmt" required="N" />
   <field name="UnderlyingNumDaysInterest" required="N" />
   <component name="UnderlyingStipulations" required="N" />
   <field name="UnderlyingAdjustedQuantity" required="N" />
   <field name="UnderlyingFXRate" required="N" />
   <field name="UnderlyingFXRateCalc" required="N" />
   <field name="UnderlyingCapValue" required="N" />
   <component name="UndlyInstrumentParties" required="N" />
   <field name="UnderlyingSettlMethod" required="N" />
   <field name="UnderlyingPutOrCall" required="N" />
   <field name="UnderlyingInTheMoneyCondition" required="N" />
   <field name="UnderlyingContraryInstructionEligibilityIndicator" required="N" />
   <field name="UnderlyingConstituentWeight" required="N" />
   <field name="UnderlyingCouponType" required="N" />
   <field name="UnderlyingTotalIssuedAmount" required="N" />
   <field name="UnderlyingCouponFrequencyPeriod" required="N" />
   <field name="UnderlyingCouponFrequencyUnit" required="N" />
   <field name="UnderlyingCouponDayCount" required="N" />
   <field name="UnderlyingCouponOtherDayCount" required="N" />
   <field name="UnderlyingObligationID" required="N" />
   <field name="UnderlyingObligationIDSource" required="N" />
   <field name="UnderlyingEquityID" required="N" />
   <field name="UnderlyingEquityIDSource" required="N" />
   <field name="UnderlyingFutureID" required="N" />
   <field name="UnderlyingFutureIDSource" required="N" />
   <component name="UnderlyingEvntGrp" required="N" />
   <field name="UnderlyingLienSeniority" required="N" />
   <field name="UnderlyingLoanFacility" required="N" />
   <field name="UnderlyingReferenceEntityType" required="N" />
   <field name="UnderlyingIndexSeries" required="N" />
   <field name="UnderlyingIndexAnnexVersion" required="N" />
   <field name="UnderlyingIndexAnnexDate" required="N" />
   <field name="UnderlyingIndexAnnexSource" required="N" />
   <field name="UnderlyingSettlRateIndex" required="N" />
   <field name="UnderlyingSettlRateIndexLocation" required="N" />
   <field name="UnderlyingOptionExpirationDesc" required="N" />
   <field name="EncodedUnderlyingOptionExpirationDescLen" required="N" />
   <field name="EncodedUnderlyingOptionExpirationDesc" required="N" />
   <field name="UnderlyingProductComplex" required="N" />
   <field name="UnderlyingSecurityGroup" required="N" />
   <field name="UnderlyingSettleOnOpenFlag" required="N" />
   <field name="UnderlyingAssignmentMethod" required="N" />
   <field name="UnderlyingSecurityStatus" required="N" />
   <field name="UnderlyingObligationType" required="N" />
   <field name="UnderlyingAssetGroup" required="N" />
   <field name="UnderlyingAssetClass" required="N" />
   <field name="UnderlyingAssetSubClass" required="N" />
   <field name="UnderlyingAssetType" required="N" />
   <field name="UnderlyingAssetSubType" required="N" />
   <component name="UnderlyingSecondaryAssetGrp" required="N" />
   <component name="UnderlyingAssetAttributeGrp" required="N" />
   <field name="UnderlyingSwapClass" required="N" />
   <field name="UnderlyingSwapSubClass" required="N" />
   <field name="UnderlyingNthToDefault" required="N" />
   <field name="UnderlyingMthToDefault" required="N" />
   <field name="UnderlyingSettledEntityMatrixSource" required="N" />
   <field name="UnderlyingSettledEntityMatrixPublicationDate" required="N" />
   <field name="UnderlyingStrikeMultiplier" required="N" />
   <field name="UnderlyingStrikeValue" required="N" />
   <field name="UnderlyingStrikeUnitOfMeasure" required="N" />
   <field name="UnderlyingStrikeIndexCurvePoint" required="N" />
   <field name="UnderlyingStrikeIndex" required="N" />
   <field name="UnderlyingStrikeIndexQuote" required="N" />
   <field name="UnderlyingStrikeIndexSpread" required="N" />
   <field name="UnderlyingStrikePriceDeterminationMethod" required="N" />
   <field name="UnderlyingStrikePriceBoundaryMethod" required="N" />
   <field name="UnderlyingStrikePriceBoundaryPrecision" required="N" />
   <field name="UnderlyingMinPriceIncrement" required="N" />
   <field name="UnderlyingMinPriceIncrementAmount" required="N" />
   <field name="UnderlyingOptPayoutType" required="N" />
   <field name="UnderlyingOptPayoutAmount" required="N" />
   <field name="UnderlyingReturnTrigger" required="N" />
   <field name="UnderlyingPriceQuoteMethod" required="N" />
   <field name="UnderlyingValuationMethod" required="N" />
   <field name="UnderlyingValuationSource" required="N" />
   <field name="UnderlyingValuationReferenceModel" required="N" />
   <field name="UnderlyingListMethod" required="N" />
   <field name="UnderlyingCapPrice" required="N" />
   <field name="UnderlyingFloorPrice" required="N" />
   <field name="UnderlyingFlexibleIndicator" required="N" />
   <field name="UnderlyingFlexProductEligibilityIndicator" required="N" />
   <field name="UnderlyingPositionLimit" required="N" />
   <field name="UnderlyingNTPositionLimit" required="N" />
   <field name="UnderlyingPool" required="N" />
   <field name="UnderlyingContractSettlMonth" required="N" />
   <field name="UnderlyingDatedDate" required="N" />
   <field name="UnderlyingInterestAccrualDate" required="N" />
   <field name="UnderlyingShortSaleRestriction" required="N" />
   <field name="UnderlyingRefTickTableID" required="N" />
   <component name="UnderlyingComplexEvents" required="N" />
   <field name="UnderlyingStrategyType" required="N" />
   <field name="UnderlyingCommonPricingIndicator" required="N" />
   <field name="UnderlyingSettlDisruptionProvision" required="N" />
   <field name="UnderlyingDeliveryRouteOrCharter" required="N" />
   <field name="UnderlyingInstrumentRoundingDirection" required="N" />
   <field name="UnderlyingInstrumentRoundingPrecision" required="N" />
   <field name="UnderlyingExtraordinaryEventAdjustmentMethod" required="N" />
   <field name="UnderlyingExchangeLookAlike" required="N" />
   <field name="UnderlyingAverageVolumeLimitationPercentage" required="N" />
   <field name="UnderlyingAverageVolumeLimitationPeriodDays" required="N" />
   <field name="UnderlyingDepositoryReceiptIndicator" required="N" />
   <field name="UnderlyingOpenUnits" required="N" />
   <field name="UnderlyingBasketDivisor" required="N" />
   <field name="UnderlyingInstrumentXID" required="N" />
  </component>
  <component name="YieldData">
   <field name="YieldType" required="N" />
   <field name="Yield" required="N" />
   <field name="YieldCalcDate" required="N" />
   <field name="YieldRedemptionDate" required="N" />
   <field name="YieldRedemptionPrice" required="N" />
   <field name="YieldRedemptionPriceType" required="N" />
  </component>
  <component name="DisplayInstruction">
   <field name="DisplayQty" required="N" />
   <field name="SecondaryDisplayQty" required="N" />
   <field name="InitialDisplayQty" required="N" />
   <field name="CurrentDisplayPrice" required="N" />
   <field name="DisplayWhen" required="N" />
   <field name="DisplayMethod" required="N" />
   <field name="DisplayLowQty" required="N" />
   <field name="DisplayHighQty" required="N" />
   <field name="DisplayMinIncr" required="N" />
   <field name="RefreshQty" required="N" />
  </component>
  <component name="TriggeringInstruction">
   <field name="TriggerType" required="N" />
   <field name="TriggerAction" required="N" />
   <field name="TriggerScope" required="N" />
   <field name="TriggerPrice" required="N" />
   <field name="TriggerSymbol" required="N" />
   <field name="TriggerSecurityID" required="N" />
   <field name="TriggerSecurityIDSource" required="N" />
   <field name="TriggerSecurityDesc" required="N" />
   <field name="TriggerPriceType" required="N" />
   <field name="TriggerPriceTypeScope" required="N" />
   <field name="TriggerPriceDirection" required="N" />
   <field name="TriggerNewPrice" required="N" />
   <field name="TriggerOrderType" required="N" />
   <field name="TriggerNewQty" required="N" />
   <field name="TriggerTradingSessionID" required="N" />
   <field name="TriggerTradingSessionSubID" required="N" />
  </component>
  <component name="SecurityTradingRules">
   <component name="BaseTradingRules" required="N" />
   <component name="TradingSessionRulesGrp" required="N" />
   <component name="NestedInstrumentAttribute" required="N" />
  </component>
  <component name="SecurityXML">
   <field name="SecurityXMLLen" required="N" />
   <field name="SecurityXML" required="N" />
   <field name="SecurityXMLSchema" required="N" />
  </component>
  <component name="PriceLimits">
   <field name="PriceLimitType" required="N" />
   <field name="LowLimitPrice" required="N" />
   <field name="HighLimitPrice" required="N" />
   <field name="TradingReferencePrice" required="N" />
  </component>
  <component name="TradingSessionRules">
   <component name="OrdTypeRules" required="N" />
   <component name="TimeInForceRules" required="N" />
   <component name="ExecInstRules" required="N" />
   <component name="AuctionTypeRuleGrp" required="N" />
   <component name="MatchRules" required="N" />
   <component name="MarketDataFeedTypes" required="N" />
  </component>
  <component name="BaseTradingRules">
   <component name="TickRules" required="N" />
   <component name="LotTypeRules" required="N" />
   <component name="PriceLimits" required="N" />
   <component name="PriceRangeRuleGrp" required="N" />
   <component name="QuoteSizeRuleGrp" required="N" />
   <field name="ExpirationCycle" required="N" />
   <field name="TradeVolType" required="N" />
   <field name="MinTradeVol" required="N" />
   <field name="MaxTradeVol" required="N" />
   <field name="MaxPriceVariation" required="N" />
   <field name="ImpliedMarketIndicator" required="N" />
   <field name="TradingCurrency" required="N" />
   <field name="TradingCurrencyCodeSource" required="N" />
   <field name="RoundLot" required="N" />
   <field name="MultilegModel" required="N" />
   <field name="MultilegPriceMethod" required="N" />
   <field name="PriceType" required="N" />
   <field name="FastMarketPercentage" required="N" />
   <field name="QuoteSideIndicator" required="N" />
  </component>
  <component name="ApplicationSequenceControl">
   <field name="ApplID" required="N" />
   <field name="ApplSeqNum" required="N" />
   <field name="ApplLastSeqNum" required="N" />
   <field name="ApplResendFlag" required="N" />
  </component>
  <component name="ThrottleResponse">
   <field name="ThrottleInst" required="N" />
   <field name="ThrottleStatus" required="N" />
   <field name="ThrottleCountIndicator" required="N" />
  </component>
  <component name="LegSecurityXML">
   <field name="LegSecurityXMLLen" required="N" />
   <field name="LegSecurityXML" required="N" />
   <field name="LegSecurityXMLSchema" required="N" />
  </component>
  <component name="UnderlyingSecurityXML">
   <field name="UnderlyingSecurityXMLLen" required="N" />
   <field name="UnderlyingSecurityXML" required="N" />
   <field name="UnderlyingSecurityXMLSchema" required="N" />
  </component>
  <component name="LegFinancingDetails">
   <field name="LegAgreementDesc" required="N" />
   <field name="LegAgreementID" required="N" />
   <field name="LegAgreementVersion" required="N" />
   <field name="LegAgreementDate" required="N" />
   <field name="LegAgreementCurrency" required="N" />
   <field name="LegAgreementCurrencyCodeSource" required="N" />
   <field name="LegMasterConfirmationDesc" required="N" />
   <field name="LegMasterConfirmationDate" required="N" />
   <field name="LegMasterConfirmationAnnexDesc" required="N" />
   <field name="LegMasterConfirmationAnnexDate" required="N" />
   <field name="LegBrokerConfirmationDesc" required="N" />
   <field name="LegCreditSupportAgreementDesc" required="N" />
   <field name="LegCreditSupportAgreementDate" required="N" />
   <field name="LegCreditSupportAgreementID" required="N" />
   <field name="LegGoverningLaw" required="N" />
   <field name="LegDocumentationText" required="N" />
   <field name="EncodedLegDocumentationTextLen" required="N" />
   <field name="EncodedLegDocumentationText" required="N" />
   <field name="LegTerminationType" required="N" />
   <field name="LegStartDate" required="N" />
   <field name="LegEndDate" required="N" />
   <field name="LegDeliveryType" required="N" />
   <field name="LegMarginRatio" required="N" />
  </component>
  <component name="FloatingRateIndex">
   <field name="FloatingRateIndexID" required="N" />
   <field name="FloatingRateIndexIDSource" required="N" />
   <field name="FloatingRateIndexCurveUnit" required="N" />
   <field name="FloatingRateIndexCurvePeriod" required="N" />
   <field name="FloatingRateIndexCurveSpread" required="N" />
  </component>
  <component name="LegStipulations">
   <group name="NoLegStipulations" required="N">
    <field name="LegStipulationType" required="N" />
    <field name="LegStipulationValue" required="N" />
   </group>
  </component>
  <component name="NestedParties">
   <group name="NoNestedPartyIDs" required="N">
    <field name="NestedPartyID" required="N" />
    <field name="NestedPartyIDSource" required="N" />
    <field name="NestedPartyRole" required="N" />
    <field name="NestedPartyRoleQualifier" required="N" />
    <component name="NstdPtysSubGrp" required="N" />
   </group>
  </component>
  <component name="Parties">
   <group name="NoPartyIDs" required="N">
    <field name="PartyID" required="N" />
    <field name="PartyIDSource" required="N" />
    <field name="PartyRole" required="N" />
    <field name="PartyRoleQualifier" required="N" />
    <component name="PtysSubGrp" required="N" />
   </group>
  </component>
  <component name="Stipulations">
   <group name="NoStipulations" required="N">
    <field name="StipulationType" required="N" />
    <field name="StipulationValue" required="N" />
   </group>
  </component>
  <component name="TrdRegTimestamps">
   <group name="NoTrdRegTimestamps" required="N">
    <field name="TrdRegTimestamp" required="N" />
    <field name="TrdRegTimestampType" required="N" />
    <field name="TrdRegTimestampOrigin" required="N" />
    <field name="TrdRegTimestampManualIndicator" required="N" />
    <field name="DeskType" required="N" />
    <field name="DeskTypeSource" required="N" />
    <field name="DeskOrderHandlingInst" required="N" />
    <field name="InformationBarrierID" required="N" />
    <field name="NBBOEntryType" required="N" />
    <field name="NBBOPrice" required="N" />
    <field name="NBBOQty" required="N" />
    <field name="NBBOSource" required="N" />
   </group>
  </component>
  <component name="UnderlyingStipulations">
   <group name="NoUnderlyingStips" required="N">
    <field name="UnderlyingStipType" required="N" />
    <field name="UnderlyingStipValue" required="N" />
   </group>
  </component>
  <component name="NestedParties2">
   <group name="NoNested2PartyIDs" required="N">
    <field name="Nested2PartyID" required="N" />
    <field name="Nested2PartyIDSource" required="N" />
    <field name="Nested2PartyRole" required="N" />
    <field name="Nested2PartyRoleQualifier" required="N" />
    <component name="NstdPtys2SubGrp" required="N" />
   </group>
  </component>
  <component name="NestedParties3">
   <group name="NoNested3PartyIDs" required="N">
    <field name="Nested3PartyID" required="N" />
    <field name="Nested3PartyIDSource" required="N" />
    <field name="Nested3PartyRole" required="N" />
    <field name="Nested3PartyRoleQualifier" required="N" />
    <component name="NstdPtys3SubGrp" required="N" />
   </group>
  </component>
  <component name="AffectedOrdGrp">
   <group name="NoAffectedOrders" required="N">
    <field name="AffectedOrigClOrdID" required="N" />
    <field name="AffectedOrderID" required="N" />
    <field name="AffectedSecondaryOrderID" required="N" />
   </group>
  </component>
  <component name="ContAmtGrp">
   <group name="NoContAmts" required="N">
    <field name="ContAmtType" required="N" />
    <field name="ContAmtValue" required="N" />
    <field name="ContAmtCurr" required="N" />
   </group>
  </component>
  <component name="ContraGrp">
   <group name="NoContraBrokers" required="N">
    <field name="ContraBroker" required="N" />
    <field name="ContraTrader" required="N" />
    <field name="ContraTradeQty" required="N" />
    <field name="ContraTradeTime" required="N" />
    <field name="ContraLegRefID" required="N" />
   </group>
  </component>
  <component name="InstrmtGrp">
   <group name="NoRelatedSym" required="N">
    <component name="Instrument" required="N" />
    <component name="InstrumentExtension" required="N" />
    <component name="FinancingDetails" required="N" />
    <component name="RelatedInstrumentGrp" required="N" />
   </group>
  </component>
  <component name="InstrmtLegExecGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N" />
    <field name="LegOrderQty" required="N" />
    <field name="LegQty" required="N" />
    <field name="LegMidPx" required="N" />
    <field name="LegSwapType" required="N" />
    <component name="LegStipulations" required="N" />
    <field name="LegAllocID" required="N" />
    <component name="LegPreAllocGrp" required="N" />
    <field name="LegAccount" required="N" />
    <field name="LegClearingAccountType" required="N" />
    <field name="LegPositionEffect" required="N" />
    <field name="LegCoveredOrUncovered" required="N" />
    <component name="NestedParties3" required="N" />
    <field name="LegRefID" required="N" />
    <field name="LegSettlType" required="N" />
    <field name="LegSettlDate" required="N" />
    <field name="LegLastPx" required="N" />
    <field name="LegSettlCurrency" required="N" />
    <field name="LegSettlCurrencyCodeSource" required="N" />
    <field name="LegLastForwardPoints" required="N" />
    <field name="LegCalculatedCcyLastQty" required="N" />
    <field name="LegGrossTradeAmt" required="N" />
    <field name="LegShortSaleExemptionReason" required="N" />
    <field name="LegVolatility" required="N" />
    <field name="LegDividendYield" required="N" />
    <field name="LegCurrencyRatio" required="N" />
    <field name="LegExecInst" required="N" />
    <field name="LegLastQty" required="N" />
    <field name="FillRefID" required="N" />
   </group>
  </component>
  <component name="InstrmtLegGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N" />
    <component name="LegFinancingDetails" required="N" />
   </group>
  </component>
  <component name="InstrmtLegSecListGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N" />
    <field name="LegSwapType" required="N" />
    <field name="LegSettlType" required="N" />
    <component name="LegStipulations" required="N" />
    <component name="LegBenchmarkCurveData" required="N" />
   </group>
  </component>
  <component name="InstrmtMDReqGrp">
   <group name="NoRelatedSym" required="Y">
    <component name="Instrument" required="Y" />
    <component name="InstrumentExtension" required="N" />
    <component name="FinancingDetails" required="N" />
    <component name="UndInstrmtGrp" required="N" />
    <component name="InstrmtLegGrp" required="N" />
    <component name="RelatedInstrumentGrp" required="N" />
    <component name="SpreadOrBenchmarkCurveData" required="N" />
    <field name="Currency" required="N" />
    <field name="CurrencyCodeSource" required="N" />
    <field name="QuoteType" required="N" />
    <field name="SettlType" required="N" />
    <field name="SettlDate" required="N" />
    <field name="MDEntrySize" required="N" />
    <field name="MDStreamID" required="N" />
   </group>
  </component>
  <component name="LegOrdGrp">
   <group name="NoLegs" required="Y">
    <component name="InstrumentLeg" required="N" />
    <field name="LegOrderQty" required="N" />
    <field name="LegQty" required="N" />
    <field name="LegSwapType" required="N" />
    <component name="LegStipulations" required="N" />
    <field name="LegAllocID" required="N" />
    <component name="LegPreAllocGrp" required="N" />
    <field name="LegAccount" required="N" />
    <field name="LegClearingAccountType" required="N" />
    <field name="LegPositionEffect" required="N" />
    <field name="LegCoveredOrUncovered" required="N" />
    <component name="NestedParties" required="N" />
    <field name="LegRefID" required="N" />
    <field name="LegSettlType" required="N" />
    <field name="LegSettlDate" required="N" />
    <field name="LegSettlCurrency" required="N" />
    <field name="LegSettlCurrencyCodeSource" required="N" />
    <field name="LegVolatility" required="N" />
    <field name="LegDividendYield" required="N" />
    <field name="LegCurrencyRatio" required="N" />
    <field name="LegExecInst" required="N" />
    <field name="LegShortSaleExemptionReason" required="N" />
   </group>
  </component>
  <component name="LegPreAllocGrp">
   <group name="NoLegAllocs" required="N">
    <field name="LegAllocAccount" required="N" />
    <field name="LegIndividualAllocID" required="N" />
    <component name="NestedParties2" required="N" />
    <field name="LegAllocQty" required="N" />
    <field name="LegAllocAcctIDSource" required="N" />
    <field name="LegAllocSettlCurrency" required="N" />
    <field name="LegAllocSettlCurrencyCodeSource" required="N" />
    <field name="LegCustodialLotID" required="N" />
    <field name="LegVersusPurchaseDate" required="N" />
    <field name="LegVersusPurchasePrice" required="N" />
    <field name="LegCurrentCostBasis" required="N" />
   </group>
  </component>
  <component name="LegQuotGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N" />
    <field name="LegOrderQty" required="N" />
    <field name="LegQty" required="N" />
    <field name="LegMidPx" required="N" />
    <field name="LegSwapType" required="N" />
    <field name="LegSettlType" required="N" />
    <field name="LegSettlDate" required="N" />
    <component name="LegStipulations" required="N" />
    <component name="NestedParties" required="N" />
    <field name="LegPriceType" required="N" />
    <field name="LegBidPx" required="N" />
    <field name="LegOfferPx" required="N" />
    <component name="LegBenchmarkCurveData" required="N" />
    <field name="LegRefID" required="N" />
    <field name="LegBidForwardPoints" required="N" />
    <field name="LegOfferForwardPoints" required="N" />
   </group>
  </component>
  <component name="LegQuotStatGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N" />
    <field name="LegOrderQty" required="N" />
    <field name="LegQty" required="N" />
    <field name="LegMidPx" required="N" />
    <field name="LegSwapType" required="N" />
    <field name="LegSettlType" required="N" />
    <field name="LegSettlDate" required="N" />
    <component name="LegStipulations" required="N" />
    <component name="NestedParties" required="N" />
   </group>
  </component>
  <component name="LinesOfTextGrp">
   <group name="NoLinesOfText" required="N">
    <field name="Text" required="Y" />
    <field name="EncodedTextLen" required="N" />
    <field name="EncodedText" required="N" />
   </group>
  </component>
  <component name="MDFullGrp">
   <group name="NoMDEntries" required="N">
    <field name="MDEntryType" required="Y" />
    <field name="MDEntryID" required="N" />
    <field name="MDEntryPx" required="N" />
    <field name="PriceType" required="N" />
    <component name="PriceQualifierGrp" required="N" />
    <field name="AvgPxIndicator" required="N" />
    <component name="YieldData" required="N" />
    <component name="SpreadOrBenchmarkCurveData" required="N" />
    <field name="OrdType" required="N" />
    <field name="Currency" required="N" />
    <field name="CurrencyCodeSource" required="N" />
    <field name="SettlCurrency" required="N" />
    <field name="SettlCurrencyCodeSource" required="N" />
    <component name="RateSource" required="N" />
    <field name="MDEntrySize" required="N" />
    <component name="SecSizesGrp" required="N" />
    <field name="LotType" required="N" />
    <field name="MDEntryDate" required="N" />
    <field name="MDEntryTime" required="N" />
    <field name="TickDirection" required="N" />
    <field name="MDMkt" required="N" />
    <field name="TradingSessionID" required="N" />
    <field name="TradingSessionSubID" required="N" />
    <field name="SecurityTradingStatus" required="N" />
    <field name="HaltReasonInt" required="N" />
    <field name="FastMarketIndicator" required="N" />
    <field name="MarketCondition" required="N" />
    <field name="QuoteCondition" required="N" />
    <field name="TradeCondition" required="N" />
    <component name="TradePriceConditionGrp" required="N" />
    <field name="AnonymousTradeIndicator" required="N" />
    <field name="AlgorithmicTradeIndicator" required="N" />
    <field name="MDEntryOriginator" required="N" />
    <field name="LocationID" required="N" />
    <field name="DeskID" required="N" />
    <field name="OpenCloseSettlFlag" required="N" />
    <field name="TimeInForce" required="N" />
    <field name="ExpireDate" required="N" />
    <field name="ExpireTime" required="N" />
    <field name="ExposureDuration" required="N" />
    <field name="ExposureDurationUnit" required="N" />
    <field name="MinQty" required="N" />
    <field name="ExecInst" required="N" />
    <field name="SellerDays" required="N" />
    <field name="OrderID" required="N" />
    <field name="SecondaryOrderID" required="N" />
    <field name="QuoteEntryID" required="N" />
    <field name="TradeID" required="N" />
    <field name="StrategyLinkID" required="N" />
    <field name="MDEntryBuyer" required="N" />
    <field name="MDEntrySeller" required="N" />
    <field name="NumberOfBuyOrders" required="N" />
    <field name="NumberOfSellOrders" required="N" />
    <field name="NumberOfOrders" required="N" />
    <field name="MDEntryPositionNo" required="N" />
    <field name="Scope" required="N" />
    <field name="PriceDelta" required="N" />
    <field name="TrdType" required="N" />
    <field name="TrdSubType" required="N" />
    <field name="SecondaryTrdType" required="N" />
    <field name="TertiaryTrdType" required="N" />
    <field name="RegulatoryReportType" required="N" />
    <field name="MultiJurisdictionReportingIndicator" required="N" />
    <field name="ExecMethod" required="N" />
    <field name="MatchType" required="N" />
    <field name="OrderCategory" required="N" />
    <field name="TradePublishIndicator" required="N" />
    <component name="TrdRegPublicationGrp" required="N" />
    <field name="IntraFirmTradeIndicator" required="N" />
    <field name="PreviouslyReported" required="N" />
    <component name="RelatedTradeGrp" required="N" />
    <field name="Text" required="N" />
    <field name="EncodedTextLen" required="N" />
    <field name="EncodedText" required="N" />
    <field name="MDPriceLevel" required="N" />
    <field name="OrderCapacity" required="N" />
    <field name="MDOriginType" required="N" />
    <field name="HighPx" required="N" />
    <field name="LowPx" required="N" />
    <field name="FirstPx" required="N" />
    <field name="LastPx" required="N" />
    <field name="DiscountFactor" required="N" />
    <field name="TradeVolume" required="N" />
    <component name="PriceLimits" required="N" />
    <field name="MaxPriceVariation" required="N" />
    <field name="SettlPriceType" required="N" />
    <field name="SettlPriceDeterminationMethod" required="N" />
    <field name="SettlType" required="N" />
    <field name="SettlDate" required="N" />
    <field name="MDQuoteType" required="N" />
    <field name="RptSeq" required="N" />
    <field name="DealingCapacity" required="N" />
    <field name="MDEntrySpotRate" required="N" />
    <field name="MDEntryForwardPoints" required="N" />
    <component name="Parties" required="N" />
    <field name="AggressorTime" required="N" />
    <field name="AggressorSide" required="N" />
    <field name="LegRefID" required="N" />
   </group>
  </component>
  <component name="MDIncGrp">
   <group name="NoMDEntries" required="N">
    <field name="MDUpdateAction" required="Y" />
    <field name="DeleteReason" required="N" />
    <field name="MDSubBookType" required="N" />
    <field name="MarketDepth" required="N" />
    <field name="MDEntryType" required="N" />
    <field name="MDEntryID" required="N" />
    <field name="MDEntryRefID" required="N" />
    <field name="MDStreamID" required="N" />
    <component name="Instrument" required="N" />
    <component name="InstrumentExtension" required="N" />
    <component name="FinancingDetails" required="N" />
    <component name="UndInstrmtGrp" required="N" />
    <component name="InstrmtLegGrp" required="N" />
    <component name="RelatedInstrumentGrp" required="N" />
    <field name="FinancialStatus" required="N" />
    <field name="CorporateAction" required="N" />
    <field name="MDEntryPx" required="N" />
    <field name="PriceType" required="N" />
    <component name="PriceQualifierGrp" required="N" />
    <field name="AvgPxIndicator" required="N" />
    <component name="YieldData" required="N" />
    <component name="SpreadOrBenchmarkCurveData" required="N" />
    <field name="OrdType" required="N" />
    <field name="Currency" required="N" />
    <field name="CurrencyCodeSource" required="N" />
    <field name="SettlCurrency" required="N" />
    <field name="SettlCurrencyCodeSource" required="N" />
    <component name="RateSource" required="N" />
    <field name="MDEntrySize" required="N" />
    <component name="SecSizesGrp" required="N" />
    <field name="LotType" required="N" />
    <field name="MDEntryDate" required="N" />
    <field name="MDEntryTime" required="N" />
    <field name="TickDirection" required="N" />
    <field name="MDMkt" required="N" />
    <field name="TradingSessionID" required="N" />
    <field name="TradingSessionSubID" required="N" />
    <field name="SecurityTradingStatus" required="N" />
    <field name="HaltReasonInt" required="N" />
    <field name="FastMarketIndicator" required="N" />
    <field name="MarketCondition" required="N" />
    <field name="QuoteCondition" required="N" />
    <field name="TradeCondition" required="N" />
    <component name="TradePriceConditionGrp" required="N" />
    <field name="AnonymousTradeIndicator" required="N" />
    <field name="AlgorithmicTradeIndicator" required="N" />
    <field name="RegulatoryReportType" required="N" />
    <field name="MultiJurisdictionReportingIndicator" required="N" />
    <field name="TrdType" required="N" />
    <field name="TrdSubType" required="N" />
    <field name="SecondaryTrdType" required="N" />
    <field name="TertiaryTrdType" required="N" />
    <field name="ExecMethod" required="N" />
    <field name="MatchType" required="N" />
    <field name="OrderCategory" required="N" />
    <field name="TradePublishIndicator" required="N" />
    <component name="TrdRegPublicationGrp" required="N" />
    <field name="IntraFirmTradeIndicator" required="N" />
    <field name="PreviouslyReported" required="N" />
    <component name="RelatedTradeGrp" required="N" />
    <field name="MDEntryOriginator" required="N" />
    <field name="LocationID" required="N" />
    <field name="DeskID" required="N" />
    <field name="OpenCloseSettlFlag" required="N" />
    <field name="TimeInForce" required="N" />
    <field name="ExpireDate" required="N" />
    <field name="ExpireTime" required="N" />
    <field name="ExposureDuration" required="N" />
    <field name="ExposureDurationUnit" required="N" />
    <field name="MinQty" required="N" />
    <field name="ExecInst" required="N" />
    <field name="SellerDays" required="N" />
    <field name="OrderID" required="N" />
    <field name="SecondaryOrderID" required="N" />
    <field name="QuoteEntryID" required="N" />
    <field name="TradeID" required="N" />
    <field name="StrategyLinkID" required="N" />
    <field name="MDEntryBuyer" required="N" />
    <field name="MDEntrySeller" required="N" />
    <field name="NumberOfBuyOrders" required="N" />
    <field name="NumberOfSellOrders" required="N" />
    <field name="NumberOfOrders" required="N" />
    <field name="MDEntryPositionNo" required="N" />
    <field name="Scope" required="N" />
    <field name="PriceDelta" required="N" />
    <field name="NetChgPrevDay" required="N" />
    <field name="Text" required="N" />
    <field name="EncodedTextLen" required="N" />
    <field name="EncodedText" required="N" />
    <field name="MDPriceLevel" required="N" />
    <field name="OrderCapacity" required="N" />
    <field name="MDOriginType" required="N" />
    <field name="HighPx" required="N" />
    <field name="LowPx" required="N" />
    <field name="FirstPx" required="N" />
    <field name="LastPx" required="N" />
    <field name="DiscountFactor" required="N" />
    <field name="TradeVolume" required="N" />
    <component name="PriceLimits" required="N" />
    <field name="MaxPriceVariation" required="N" />
    <field name="SettlPriceType" required="N" />
    <field name="SettlPriceDeterminationMethod" required="N" />
    <field name="SettlType" required="N" />
    <field name="SettlDate" required="N" />
    <field name="TransBkdTime" required="N" />
    <field name="TransactTime" required="N" />
    <field name="AggressorTime" required="N" />
    <field name="AggressorSide" required="N" />
    <field name="MDQuoteType" required="N" />
    <field name="RptSeq" required="N" />
    <field name="DealingCapacity" required="N" />
    <field name="MDEntrySpotRate" required="N" />
    <field name="MDEntryForwardPoints" required="N" />
    <component name="StatsIndGrp" required="N" />
    <component name="Parties" required="N" />
   </group>
  </component>
  <component name="MDReqGrp">
   <group name="NoMDEntryTypes" required="Y">
    <field name="MDEntryType" required="Y" />
   </group>
  </component>
  <component name="MDRjctGrp">
   <group name="NoAltMDSource" required="N">
    <field name="AltMDSourceID" required="N" />
   </group>
  </component>
  <component name="MiscFeesGrp">
   <group name="NoMiscFees" required="N">
    <field name="MiscFeeAmt" required="N" />
    <field name="MiscFeeCurr" required="N" />
    <field name="MiscFeeType" required="N" />
    <field name="MiscFeeQualifier" required="N" />
    <component name="MiscFeesSubGrp" required="N" />
    <field name="MiscFeeBasis" required="N" />
    <field name="MiscFeeRate" required="N" />
    <field name="MiscFeeAmountDue" required="N" />
    <field name="MiscFeeDesc" required="N" />
   </group>
  </component>
  <component name="PreAllocGrp">
   <group name="NoAllocs" required="N">
    <field name="AllocAccount" required="N" />
    <field name="AllocAcctIDSource" required="N" />
    <field name="AllocSettlCurrency" required="N" />
    <field name="AllocSettlCurrencyCodeSource" required="N" />
    <field name="IndividualAllocID" required="N" />
    <field name="AllocLegRefID" required="N" />
    <component name="NestedParties" required="N" />
    <field name="AllocHandlInst" required="N" />
    <field name="AllocQty" required="N" />
    <field name="CustodialLotID" required="N" />
    <field name="VersusPurchaseDate" required="N" />
    <field name="VersusPurchasePrice" required="N" />
    <field name="CurrentCostBasis" required="N" />
   </group>
  </component>
  <component name="PreAllocMlegGrp">
   <group name="NoAllocs" required="N">
    <field name="AllocAccount" required="N" />
    <field name="AllocAcctIDSource" required="N" />
    <field name="AllocSettlCurrency" required="N" />
    <field name="AllocSettlCurrencyCodeSource" required="N" />
    <field name="IndividualAllocID" required="N" />
    <field name="AllocLegRefID" required="N" />
    <component name="NestedParties3" required="N" />
    <field name="AllocQty" required="N" />
    <field name="CustodialLotID" required="N" />
    <field name="VersusPurchaseDate" required="N" />
    <field name="VersusPurchasePrice" required="N" />
    <field name="CurrentCostBasis" required="N" />
   </group>
  </component>
  <component name="QuotCxlEntriesGrp">
   <group name="NoQuoteEntries" required="N">
    <component name="Instrument" required="N" />
    <component name="FinancingDetails" required="N" />
    <component name="UndInstrmtGrp" required="N" />
    <component name="InstrmtLegGrp" required="N" />
   </group>
  </component>
  <component name="QuotEntryAckGrp">
   <group name="NoQuoteEntries" required="N">
    <field name="QuoteEntryID" required="N" />
    <component name="Instrument" required="N" />
    <component name="InstrmtLegGrp" required="N" />
    <field name="BidPx" required="N" />
    <field name="OfferPx" required="N" />
    <field name="BidSize" required="N" />
    <field name="OfferSize" required="N" />
    <field name="ValidUntilTime" required="N" />
    <field name="BidSpotRate" required="N" />
    <field name="OfferSpotRate" required="N" />
    <field name="BidForwardPoints" required="N" />
    <field name="OfferForwardPoints" required="N" />
    <field name="MidPx" required="N" />
    <field name="BidYield" required="N" />
    <field name="MidYield" required="N" />
    <field name="OfferYield" required="N" />
    <field name="TransactTime" required="N" />
    <field name="TradingSessionID" required="N" />
    <field name="TradingSessionSubID" required="N" />
    <field name="SettlDate" required="N" />
    <field name="OrdType" required="N" />
    <field name="SettlDate2" required="N" />
    <field name="OrderQty2" required="N" />
    <field name="BidForwardPoints2" required="N" />
    <field name="OfferForwardPoints2" required="N" />
    <field name="Currency" required="N" />
    <field name="CurrencyCodeSource" required="N" />
    <field name="BookingType" required="N" />
    <field name="OrderCapacity" required="N" />
    <field name="OrderRestrictions" required="N" />
    <field name="QuoteEntryStatus" required="N" />
    <field name="QuoteEntryRejectReason" required="N" />
   </group>
  </component>
  <component name="QuotEntryGrp">
   <group name="NoQuoteEntries" required="Y">
    <field name="QuoteEntryID" required="Y" />
    <component name="Instrument" required="N" />
    <component name="InstrmtLegGrp" required="N" />
    <field name="BidPx" required="N" />
    <field name="OfferPx" required="N" />
    <field name="TotalBidSize" required="N" />
    <field name="TotalOfferSize" required="N" />
    <field name="BidSize" required="N" />
    <field name="OfferSize" required="N" />
    <field name="ValidUntilTime" required="N" />
    <field name="BidSpotRate" required="N" />
    <field name="OfferSpotRate" required="N" />
    <field name="BidForwardPoints" required="N" />
    <field name="OfferForwardPoints" required="N" />
    <field name="MidPx" required="N" />
    <field name="BidYield" required="N" />
    <field name="MidYield" required="N" />
    <field name="OfferYield" required="N" />
    <field name="TransactTime" required="N" />
    <field name="TradingSessionID" required="N" />
    <field name="TradingSessionSubID" required="N" />
    <field name="SettlDate" required="N" />
    <field name="OrdType" required="N" />
    <field name="SettlDate2" required="N" />
    <field name="OrderQty2" required="N" />
    <field name="BidForwardPoints2" required="N" />
    <field name="OfferForwardPoints2" required="N" />
    <field name="Currency" required="N" />
    <field name="CurrencyCodeSource" required="N" />
    <field name="BookingType" required="N" />
    <field name="OrderCapacity" required="N" />
    <field name="OrderRestrictions" required="N" />
   </group>
  </component>
  <component name="QuotQualGrp">
   <group name="NoQuoteQualifiers" required="N">
    <field name="QuoteQualifier" required="N" />
   </group>
  </component>
  <component name="QuotReqGrp">
   <group name="NoRelatedSym" required="Y">
    <component name="Instrument" required="Y" />
    <component name="FinancingDetails" required="N" />
    <component name="UndInstrmtGrp" required="N" />
    <field name="PrevClosePx" required="N" />
    <field name="QuoteRequestType" required="N" />
    <field name="QuoteID" required="N" />
    <field name="SecondaryQuoteID" required="N" />
    <field name="QuoteType" required="N" />
    <field name="TradingSessionID" required="N" />
    <field name="TradingSessionSubID" required="N" />
    <field name="TradeOriginationDate" required="N" />
    <field name="NumOfCompetitors" required="N" />
    <field name="Side" required="N" />
    <field name="QtyType" required="N" />
    <component name="OrderQtyData" required="N" />
    <field name="MinQty" required="N" />
    <field name="SettlType" required="N" />
    <field name="SettlDate" required="N" />
    <field name="SettlDate2" required="N" />
    <field name="OrderQty2" required="N" />
    <field name="Currency" required="N" />
    <field name="CurrencyCodeSource" required="N" />
    <field name="SettlCurrency" required="N" />
    <field name="SettlCurrencyCodeSource" required="N" />
    <component name="RateSource" required="N" />
    <component name="Stipulations" required="N" />
    <field name="Account" required="N" />
    <field name="AcctIDSource" required="N" />
    <field name="AccountType" required="N" />
    <component name="QuotReqLegsGrp" required="N" />
    <component name="QuotQualGrp" required="N" />
    <field name="TrdType" required="N" />
    <field name="RegulatoryTransactionType" required="N" />
    <component name="RegulatoryTradeIDGrp" required="N" />
    <field name="NegotiationMethod" required="N" />
    <field name="QuotePriceType" required="N" />
    <component name="PriceQualifierGrp" required="N" />
    <field name="OrdType" required="N" />
    <field name="ValidUntilTime" required="N" />
    <field name="ExpireTime" required="N" />
    <field name="ResponseTime" required="N" />
    <field name="QuoteDisplayTime" required="N" />
    <field name="ExposureDuration" required="N" />
    <field name="ExposureDurationUnit" required="N" />
    <field name="TransactTime" required="N" />
    <component name="SpreadOrBenchmarkCurveData" required="N" />
    <field name="PriceType" required="N" />
    <field name="Price" required="N" />
    <field name="MidPx" required="N" />
    <field name="Price2" required="N" />
    <component name="YieldData" required="N" />
    <component name="Parties" required="N" />
    <field name="TradeContinuation" required="N" />
    <field name="TradeContinuationText" required="N" />
    <field name="EncodedTradeContinuationTextLen" required="N" />
    <field name="EncodedTradeContinuationText" required="N" />
    <field name="StrikeTime" required="N" />
   </group>
  </component>
  <component name="QuotReqLegsGrp">
   <group name="NoLegs" required="N">
    <component name="InstrumentLeg" required="N" />
    <field name="LegOrderQty" required="N" />
    <field name="LegQty" required="N" />
    <field name="LegMidPx" required="N" />
    <field name="LegSwapType" required="N" />
    <field name="LegSettlType" required="N" />
    <field name="LegSettlDate" required="N" />
    <component name="LegStipulations" required="N" />
    <component name="NestedParties" required="N" />
    <component name="LegBenchmarkCurveData" required="N" />
    <field name="LegRefID" required="N" />
   </group>
  </component>
  <component name="QuotReqRjctGrp">
   <group name="NoRelatedSym" required="N">
    <component name="Instrument" required="Y" />
    <component name="FinancingDetails" required="N" />
    <component name="UndInstrmtGrp" required="N" />
    <field name="PrevClosePx" required="N" />
    <field name="QuoteRequestType" required="N" />
    <field name="QuoteType" required="N" />
    <field name="TradingSessionID" required="N" />
    <field name="TradingSessionSubID" required="N" />
    <field name="TradeOriginationDate" required="N" />
    <field name="Side" required="N" />
    <field name="QtyType" required="N" />
    <component name="OrderQtyData" required="N" />
    <field name="SettlType" required="N" />
    <field name="SettlDate" required="N" />
    <field name="SettlDate2" required="N" />
    <field name="OrderQty2" required="N" />
    <field name="Currency" required="N" />
    <field name="CurrencyCodeSource" required="N" />
    <component name="Stipulations" required="N" />
    <field name="Account" required="N" />
    <field name="AcctIDSource" required="N" />
    <field name="AccountType" required="N" />
    <component name="QuotReqLegsGrp" required="N" />
    <component name="QuotQualGrp" required="N" />
    <field name="NegotiationMethod" required="N" />
    <field name="QuotePriceType" required="N" />
    <component name="PriceQualifierGrp" required="N" />
    <field name="OrdType" required="N" />
    <field name="ExpireTime" required="N" />
    <field name="TransactTime" required="N" />
    <component name="SpreadOrBenchmarkCurveData" required="N" />
    <field name="PriceType" required="N" />
    <field name="Price" required="N" />
    <field name="Price2" required="N" />
    <component name="YieldData" required="N" />
    <component name="Parties" required="N" />
    <field name="StrikeTime" required="N" />
   </group>
  </component>
  <component name="QuotSetAckGrp">
   <group name="NoQuoteSets" required="N">
    <field name="QuoteSetID" required="N" />
    <component name="UnderlyingInstrument" required="N" />
    <field name="QuoteSetValidUntilTime" required="N" />
    <field name="TotNoQuoteEntries" required="N" />
    <field name="TotNoCxldQuotes" required="N" />
    <field name="TotNoAccQuotes" required="N" />
    <field name="TotNoRejQuotes" required="N" />
    <field name="LastFragment" required="N" />
    <component name="QuotEntryAckGrp" required="N" />
   </group>
  </component>
  <component name="QuotSetGrp">
   <group name="NoQuoteSets" required="Y">
    <field name="QuoteSetID" required="Y" />
    <component name="UnderlyingInstrument" required="N" />
    <field name="QuoteSetValidUntilTime" required="N" />
    <field name="TotNoQuoteEntries" required="N" />
    <field name="LastFragment" required="N" />
    <component name="QuotEntryGrp" required="Y" />
   </group>
  </component>
  <component name="RoutingGrp">
   <group name="NoRoutingIDs" required="N">
    <field name="RoutingType" required="N" />
    <field name="RoutingID" required="N" />
   </group>
  </component>
  <component name="SecListGrp">
   <group name="NoRelatedSym" required="N">
    <component name="Instrument" required="N" />
    <component name="InstrumentExtension" required="N" />
    <component name="SecurityClassificationGrp" required="N" />
    <component name="FinancingDetails" required="N" />
    <component name="SecurityTradingRules" required="N" />
    <component name="StrikeRules" required="N" />
    <component name="UndInstrmtGrp" required="N" />
    <field name="Currency" required="N" />
    <field name="CurrencyCodeSource" required="N" />
    <component name="Stipulations" required="N" />
    <component name="InstrmtLegSecListGrp" required="N" />
    <component name="RelatedInstrumentGrp" required="N" />
    <component name="SpreadOrBenchmarkCurveData" required="N" />
    <component name="YieldData" required="N" />
    <component name="PriceMovementGrp" required="N" />
    <field name="RelSymTransactTime" required="N" />
    <field name="NumOfSimpleInstruments" required="N" />
    <field name="Text" required="N" />
    <field name="EncodedTextLen" required="N" />
    <field name="EncodedText" required="N" />
   </group>
  </component>
  <component name="TrdgSesGrp">
   <group name="NoTradingSessions" required="N">
    <field name="TradingSessionID" required="N" />
    <field name="TradingSessionSubID" required="N" />
   </group>
  </component>
  <component name="UndInstrmtGrp">
   <group name="NoUnderlyings" required="N">
    <component name="UnderlyingInstrument" required="N" />
   </group>
  </component>
  <component name="EvntGrp">
   <group name="NoEvents" required="N">
    <field name="EventType" required="N" />
    <field name="EventDate" required="N" />
    <field name="EventTime" required="N" />
    <field name="EventTimeUnit" required="N" />
    <field name="EventTimePeriod" required="N" />
    <field name="EventMonthYear" required="N" />
    <field name="EventPx" required="N" />
    <field name="EventText" required="N" />
    <field name="EncodedEventTextLen" required="N" />
    <field name="EncodedEventText" required="N" />
   </group>
  </component>
  <component name="SecAltIDGrp">
   <group name="NoSecurityAltID" required="N">
    <field name="SecurityAltID" required="N" />
    <field name="SecurityAltIDSource" required="N" />
    <field name="SymbolPositionNumber" required="N" />
   </group>
  </component>
  <component name="LegSecAltIDGrp">
   <group name="NoLegSecurityAltID" required="N">
    <field name="LegSecurityAltID" required="N" />
    <field name="LegSecurityAltIDSource" required="N" />
    <field name="LegSymbolPositionNumber" required="N" />
   </group>
  </component>
  <component name="UndSecAltIDGrp">
   <group name="NoUnderlyingSecurityAltID" required="N">
    <field name="UnderlyingSecurityAltID" required="N" />
    <field name="UnderlyingSecurityAltIDSource" required="N" />
    <field name="UnderlyingSymbolPositionNumber" required="N" />
   </group>
  </component>
  <component name="AttrbGrp">
   <group name="NoInstrAttrib" required="N">
    <field name="InstrAttribType" required="N" />
    <field name="InstrAttribValue" required="N" />
   </group>
  </component>
  <component name="PtysSubGrp">
   <group name="NoPartySubIDs" required="N">
    <field name="PartySubID" required="N" />
    <field name="PartySubIDType" required="N" />
   </group>
  </component>
  <component name="NstdPtysSubGrp">
   <group name="NoNestedPartySubIDs" required="N">
    <field name="NestedPartySubID" required="N" />
    <field name="NestedPartySubIDType" required="N" />
   </group>
  </component>
  <component name="NstdPtys2SubGrp">
   <group name="NoNested2PartySubIDs" required="N">
    <field name="Nested2PartySubID" required="N" />
    <field name="Nested2PartySubIDType" required="N" />
   </group>
  </component>
  <component name="NstdPtys3SubGrp">
   <group name="NoNested3PartySubIDs" required="N">
    <field name="Nested3PartySubID" required="N" />
    <field name="Nested3PartySubIDType" required="N" />
   </group>
  </component>
  <component name="StrategyParametersGrp">
   <group name="NoStrategyParameters" required="N">
    <field name="StrategyParameterName" required="N" />
    <field name="StrategyParameterType" required="N" />
    <field name="StrategyParameterValue" required="N" />
   </group>
  </component>
  <component name="InstrumentParties">
   <group name="NoInstrumentParties" required="N">
    <field name="InstrumentPartyID" required="N" />
    <field name="InstrumentPartyIDSource" required="N" />
    <field name="InstrumentPartyRole" required="N" />
    <field name="InstrumentPartyRoleQualifier" required="N" />
    <component name="InstrumentPtysSubGrp" required="N" />
   </group>
  </component>
  <component name="InstrumentPtysSubGrp">
   <group name="NoInstrumentPartySubIDs" required="N">
    <field name="InstrumentPartySubID" required="N" />
    <field name="InstrumentPartySubIDType" required="N" />
   </group>
  </component>
  <component name="UndlyInstrumentParties">
   <group name="NoUndlyInstrumentParties" required="N">
    <field name="UnderlyingInstrumentPartyID" required="N" />
    <field name="UnderlyingInstrumentPartyIDSource" required="N" />
    <field name="UnderlyingInstrumentPartyRole" required="N" />
    <field name="UnderlyingInstrumentPartyRoleQualifier" required="N" />
    <component name="UndlyInstrumentPtysSubGrp" required="N" />
   </group>
  </component>
  <component name="UndlyInstrumentPtysSubGrp">
   <group name="NoUndlyInstrumentPartySubIDs" required="N">
    <field name="UnderlyingInstrumentPartySubID" required="N" />
    <field name="UnderlyingInstrumentPartySubIDType" required="N" />
   </group>
  </component>
  <component name="RootParties">
   <group name="NoRootPartyIDs" required="N">
    <field name="RootPartyID" required="N" />
    <field name="RootPartyIDSource" required="N" />
    <field name="RootPartyRole" required="N" />
    <field name="RootPartyRoleQualifier" required="N" />
    <component name="RootSubParties" required="N" />
   </group>
  </component>
  <component name="RootSubParties">
   <group name="NoRootPartySubIDs" required="N">
    <field name="RootPartySubID" required="N" />
    <field name="RootPartySubIDType" required="N" />
   </group>
  </component>
  <component name="SecSizesGrp">
   <group name="NoOfSecSizes" required="N">
    <field name="MDSecSizeType" required="N" />
    <field name="MDSecSize" required="N" />
   </group>
  </component>
  <component name="StatsIndGrp">
   <group name="NoStatsIndicators" required="N">
    <field name="StatsType" required="N" />
   </group>
  </component>
  <component name="TickRules">
   <group name="NoTickRules" required="N">
    <field name="StartTickPriceRange" required="N" />
    <field name="EndTickPriceRange" required="N" />
    <field name="TickIncrement" required="N" />
    <field name="TickRuleType" required="N" />
    <field name="TickRuleProductComplex" required="N" />
    <field name="SettlPriceIncrement" required="N" />
    <field name="SettlPriceSecondaryIncrement" required="N" />
   </group>
  </component>
  <component name="StrikeRules">
   <group name="NoStrikeRules" required="N">
    <field name="StrikeRuleID" required="N" />
    <field name="StartStrikePxRange" required="N" />
    <field name="EndStrikePxRange" required="N" />
    <field name="StrikeIncrement" required="N" />
    <field name="StrikeExerciseStyle" required="N" />
    <component name="MaturityRules" required="N" />
   </group>
  </component>
  <component name="MaturityRules">
   <group name="NoMaturityRules" required="N">
    <field name="MaturityRuleID" required="N" />
    <field name="MaturityMonthYearFormat" required="N" />
    <field name="MaturityMonthYearIncrementUnits" required="N" />
    <field name="StartMaturityMonthYear" required="N" />
    <field name="EndMaturityMonthYear" required="N" />
    <field name="MaturityMonthYearIncrement" required="N" />
   </group>
  </component>
  <component name="MarketDataFeedTypes">
   <group name="NoMDFeedTypes" required="N">
    <field name="MDFeedType" required="N" />
    <field name="MDSubFeedType" required="N" />
    <field name="MarketDepth" required="N" />
    <field name="MarketDepthTimeInterval" required="N" />
    <field name="MarketDepthTimeIntervalUnit" required="N" />
    <field name="MDRecoveryTimeInterval" required="N" />
    <field name="MDRecoveryTimeIntervalUnit" required="N" />
    <field name="MDBookType" required="N" />
    <field name="MDSubBookType" required="N" />
    <field name="PrimaryServiceLocationID" required="N" />
    <field name="SecondaryServiceLocationID" required="N" />
   </group>
  </component>
  <component name="LotTypeRules">
   <group name="NoLotTypeRules" required="N">
    <field name="LotType" required="N" />
    <field name="MinLotSize" required="N" />
   </group>
  </component>
  <component name="MatchRules">
   <group name="NoMatchRules" required="N">
    <field name="MatchAlgorithm" required="N" />
    <field name="MatchType" required="N" />
    <field name="MatchRuleProductComplex" required="N" />
    <field name="CustomerPriority" required="N" />
   </group>
  </component>
  <component name="ExecInstRules">
   <group name="NoExecInstRules" required="N">
    <field name="ExecInstValue" required="N" />
   </group>
  </component>
  <component name="TimeInForceRules">
   <group name="NoTimeInForceRules" required="N">
    <field name="TimeInForce" required="N" />
   </group>
  </component>
  <component name="OrdTypeRules">
   <group name="NoOrdTypeRules" required="N">
    <field name="OrdType" required="N" />
   </group>
  </component>
  <component name="TradingSessionRulesGrp">
   <group name="NoTradingSessionRules" required="N">
    <field name="TradingSessionID" required="N" />
    <field name="TradingSessionSubID" required="N" />
    <component name="TradingSessionRules" required="N" />
   </group>
  </component>
  <component name="MarketSegmentGrp">
   <group name="NoMarketSegments" required="N">
    <field name="MarketID" required="N" />
    <field name="MarketSegmentID" required="N" />
    <component name="SecurityTradingRules" required="N" />
    <component name="StrikeRules" required="N" />
   </group>
  </component>
  <component name="NestedInstrumentAttribute">
   <group name="NoNestedInstrAttrib" required="N">
    <field name="NestedInstrAttribType" required="N" />
    <field name="NestedInstrAttribValue" required="N" />
   </group>
  </component>
  <component name="NotAffectedOrdGrp">
   <group name="NoNotAffectedOrders" required="N">
    <field name="NotAffOrigClOrdID" required="N" />
    <field name="NotAffectedOrderID" required="N" />
    <field name="NotAffSecondaryOrderID" required="N" />
    <field name="NotAffectedReason" required="N" />
   </group>
  </component>
  <component name="FillsGrp">
   <group name="NoFills" required="N">
    <field name="FillExecID" required="N" />
    <field name="FillPx" required="N" />
    <field name="FillQty" required="N" />
    <field name="FillMatchID" required="N" />
    <field name="FillMatchSubID" required="N" />
    <field name="FillLiquidityInd" required="N" />
    <field name="FillYieldType" required="N" />
    <field name="FillYield" required="N" />
    <component name="NestedParties4" required="N" />
   </group>
  </component>
  <component name="NstdPtys4SubGrp">
   <group name="NoNested4PartySubIDs" required="N">
    <field name="Nested4PartySubID" required="N" />
    <field name="Nested4PartySubIDType" required="N" />
   </group>
  </component>
  <component name="NestedParties4">
   <group name="NoNested4PartyIDs" required="N">
    <field name="Nested4PartyID" required="N" />
    <field name="Nested4PartyIDSource" required="N" />
    <field name="Nested4PartyRole" required="N" />
    <field name="Nested4PartyRoleQualifier" required="N" />
    <component name="NstdPtys4SubGrp" required="N" />
   </group>
  </component>
  <component name="RateSource">
   <group name="NoRateSources" required="N">
    <field name="RateSource" required="N" />
    <field name="RateSourceType" required="N" />
    <field name="ReferencePage" required="N" />
    <field name="RateSourceReferemcePageHeading" required="N" />
    <field name="FXBenchmarkRateFix" required="N" />
   </group>
  </component>
  <component name="TargetParties">
   <group name="NoTargetPartyIDs" required="N">
    <field name="TargetPartyID" required="N" />
    <field name="TargetPartyIDSource" required="N" />
    <field name="TargetPartyRole" required="N" />
    <field name="TargetPartyRoleQualifier" required="N" />
    <component name="TargetPtysSubGrp" required="N" />
   </group>
  </component>
  <component name="NewsRefGrp">
   <group name="NoNewsRefIDs" required="N">
    <field name="NewsRefID" required="N" />
    <field name="NewsRefType" required="N" />
   </group>
  </component>
  <component name="ComplexEvents">
   <group name="NoComplexEvents" required="N">
    <field name="ComplexEventType" required="N" />
    <field name="ComplexOptPayoutPaySide" required="N" />
    <field name="ComplexOptPayoutReceiveSide" required="N" />
    <field name="ComplexOptPayoutUnderlier" required="N" />
    <field name="ComplexOptPayoutAmount" required="N" />
    <field name="ComplexOptPayoutPercentage" required="N" />
    <field name="ComplexOptPayoutTime" required="N" />
    <field name="ComplexOptPayoutCurrency" required="N" />
    <field name="ComplexOptPayoutCurrencyCodeSource" required="N" />
    <field name="ComplexEventPrice" required="N" />
    <field name="ComplexEventPricePercentage" required="N" />
    <field name="ComplexEventPriceBoundaryMethod" required="N" />
    <field name="ComplexEventPriceBoundaryPrecision" required="N" />
    <field name="ComplexEventPriceTimeType" required="N" />
    <field name="ComplexEventCondition" required="N" />
    <component name="ComplexEventDates" required="N" />
    <field name="ComplexEventCurrencyOne" required="N" />
    <field name="ComplexEventCurrencyOneCodeSource" required="N" />
    <field name="ComplexEventCurrencyTwo" required="N" />
    <field name="ComplexEventCurrencyTwoCodeSource" required="N" />
    <field name="ComplexEventQuoteBasis" required="N" />
    <field name="ComplexEventFixedFXRate" required="N" />
    <field name="ComplexEventSpotRate" required="N" />
    <field name="ComplexEventForwardPoints" required="N" />
    <field name="ComplexEventDeterminationMethod" required="N" />
    <field name="ComplexEventCalculationAgent" required="N" />
    <field name="ComplexEventStrikePrice" required="N" />
    <field name="ComplexEventStrikeFactor" required="N" />
    <field name="ComplexEventStrikeNumberOfOptions" required="N" />
    <field name="ComplexEventCreditEventsXIDRef" required="N" />
    <field name="ComplexEventCreditEventNotifyingParty" required="N" />
    <field name="ComplexEventCreditEventBusinessCenter" required="N" />
    <field name="ComplexEventCreditEventStandardSources" required="N" />
    <field name="ComplexEventCreditEventMinimumSources" required="N" />
    <field name="ComplexEventFuturesPriceValuation" required="N" />
    <field name="ComplexEventOptionsPriceValuation" required="N" />
    <field name="ComplexEventPVFinalPriceElectionFallback" required="N" />
    <field name="ComplexEventXID" required="N" />
    <field name="ComplexEventXIDRef" required="N" />
   </group>
  </component>
  <component name="ComplexEventDates">
   <group name="NoComplexEventDates" required="N">
    <field name="ComplexEventStartDate" required="N" />
    <field name="ComplexEventEndDate" required="N" />
    <component name="ComplexEventTimes" required="N" />
   </group>
  </component>
  <component name="ComplexEventTimes">
   <group name="NoComplexEventTimes" required="N">
    <field name="ComplexEventStartTime" required="N" />
    <field name="ComplexEventEndTime" required="N" />
   </group>
  </component>
  <component name="MatchingInstructions">
   <group name="NoMatchInst" required="N">
    <field name="MatchInst" required="N" />
    <field name="MatchInstMarketID" required="N" />
    <field name="MatchAttribTagID" required="N" />
    <field name="MatchAttribValue" required="N" />
   </group>
  </component>
  <component name="LimitAmts">
   <group name="NoLimitAmts" required="N">
    <field name="LimitAmtType" required="N" />
    <field name="LastLimitAmt" required="N" />
    <field name="LimitAmtRemaining" required="N" />
    <field name="LimitUtilizationAmt" required="N" />
    <field name="LimitAmt" required="N" />
    <field name="LimitAmtCurrency" required="N" />
    <field name="LimitAmtCurrencyCodeSource" required="N" />
    <field name="LimitRole" required="N" />
   </group>
  </component>
  <component name="RelatedInstrumentGrp">
   <group name="NoRelatedInstruments" required="N">
    <field name="RelatedInstrumentType" required="N" />
    <field name="RelatedSymbol" required="N" />
    <field name="RelatedSecurityID" required="N" />
    <field name="RelatedSecurityIDSource" required="N" />
    <field name="RelatedSecurityType" required="N" />
    <field name="RelatedMaturityMonthYear" required="N" />
    <field name="RelatedToSecurityID" required="N" />
    <field name="RelatedToSecurityIDSource" required="N" />
    <field name="RelatedToStreamXIDRef" required="N" />
    <field name="RelatedToDividendPeriodXIDRef" required="N" />
   </group>
  </component>
  <component name="SecurityClassificationGrp">
   <group name="NoSecurityClassifications" required="N">
    <field name="SecurityClassificationReason" required="N" />
    <field name="SecurityClassificationValue" required="N" />
   </group>
  </component>
  <component name="MarketSegmentScopeGrp">
   <group name="NoMarketSegments" required="N">
    <field name="MarketID" required="N" />
    <field name="MarketSegmentID" required="N" />
   </group>
  </component>
  <component name="OrderEventGrp">
   <group name="NoOrderEvents" required="N">
    <field name="OrderEventType" required="N" />
    <field name="OrderEventExecID" required="N" />
    <field name="OrderEventReason" required="N" />
    <field name="OrderEventPx" required="N" />
    <field name="OrderEventQty" required="N" />
    <field name="OrderEventLiquidityIndicator" required="N" />
    <field name="OrderEventText" required="N" />
   </group>
  </component>
  <component name="DisclosureInstructionGrp">
   <group name="NoDisclosureInstructions" required="N">
    <field name="DisclosureType" required="N" />
    <field name="DisclosureInstruction" required="N" />
   </group>
  </component>
  <component name="TradePriceConditionGrp">
   <group name="NoTradePriceConditions" required="N">
    <field name="TradePriceCondition" required="N" />
   </group>
  </component>
  <component name="RelatedTradeGrp">
   <group name="NoRelatedTrades" required="N">
    <field name="RelatedTradeID" required="N" />
    <field name="RelatedTradeIDSource" required="N" />
    <field name="RelatedRegulatoryTradeIDSource" required="N" />
    <field name="RelatedTradeDate" required="N" />
    <field name="RelatedTradeMarketID" required="N" />
    <field name="RelatedTradeQuantity" required="N" />
   </group>
  </component>
  <component name="ValueChecksGrp">
   <group name="NoValueChecks" required="N">
    <field name="ValueCheckType" required="N" />
    <field name="ValueCheckAction" required="N" />
   </group>
  </component>
  <component name="PriceMovementGrp">
   <group name="NoPriceMovements" required="N">
    <component name="PriceMovementValueGrp" required="N" />
    <component name="ClearingAccountTypeGrp" required="N" />
   </group>
  </component>
  <component name="PriceMovementValueGrp">
   <group name="NoPriceMovementValues" required="N">
    <field name="PriceMovementValue" required="N" />
    <field name="PriceMovementPoint" required="N" />
    <field name="PriceMovementType" required="N" />
   </group>
  </component>
  <component name="ClearingAccountTypeGrp">
   <group name="NoClearingAccountTypes" required="N">
    <field name="ClearingAccountType" required="N" />
   </group>
  </component>
  <component name="LegEvntGrp">
   <group name="NoLegEvents" required="N">
    <field name="LegEventType" required="N" />
    <field name="LegEventDate" required="N" />
    <field name="LegEventTime" required="N" />
    <field name="LegEventTimeUnit" required="N" />
    <field name="LegEventTimePeriod" required="N" />
    <field name="LegEventMonthYear" required="N" />
    <field name="LegEventPx" required="N" />
    <field name="LegEventText" required="N" />
    <field name="EncodedLegEventTextLen" required="N" />
    <field name="EncodedLegEventText" required="N" />
   </group>
  </component>
  <component name="LegSecondaryAssetGrp">
   <group name="NoLegSecondaryAssetClasses" required="N">
    <field name="LegSecondaryAssetClass" required="N" />
    <field name="LegSecondaryAssetSubClass" required="N" />
    <field name="LegSecondaryAssetType" required="N" />
    <field name="LegSecondaryAssetSubType" required="N" />
   </group>
  </component>
  <component name="RegulatoryTradeIDGrp">
   <group name="NoRegulatoryTradeIDs" required="N">
    <field name="RegulatoryTradeID" required="N" />
    <field name="RegulatoryTradeIDSource" required="N" />
    <field name="RegulatoryTradeIDEvent" required="N" />
    <field name="RegulatoryTradeIDType" required="N" />
    <field name="RegulatoryLegRefID" required="N" />
    <field name="RegulatoryTradeIDScope" required="N" />
   </group>
  </component>
  <component name="SecondaryAssetGrp">
   <group name="NoSecondaryAssetClasses" required="N">
    <field name="SecondaryAssetClass" required="N" />
    <field name="SecondaryAssetSubClass" required="N" />
    <field name="SecondaryAssetType" required="N" />
    <field name="SecondaryAssetSubType" required="N" />
   </group>
  </component>
  <component name="UnderlyingComplexEvents">
   <group name="NoUnderlyingComplexEvents" required="N">
    <field name="UnderlyingComplexEventType" required="N" />
    <field name="UnderlyingComplexOptPayoutPaySide" required="N" />
    <field name="UnderlyingComplexOptPayoutReceiveSide" required="N" />
    <field name="UnderlyingComplexOptPayoutUnderlier" required="N" />
    <field name="UnderlyingComplexOptPayoutAmount" required="N" />
    <field name="UnderlyingComplexOptPayoutPercentage" required="N" />
    <field name="UnderlyingComplexOptPayoutTime" required="N" />
    <field name="UnderlyingComplexOptPayoutCurrency" required="N" />
    <field name="UnderlyingComplexOptPayoutCurrencyCodeSource" required="N" />
    <field name="UnderlyingComplexEventPrice" required="N" />
    <field name="UnderlyingComplexEventPricePercentage" required="N" />
    <field name="UnderlyingComplexEventPriceBoundaryMethod" required="N" />
    <field name="UnderlyingComplexEventPriceBoundaryPrecision" required="N" />
    <field name="UnderlyingComplexEventPriceTimeType" required="N" />
    <field name="UnderlyingComplexEventCondition" required="N" />
    <component name="UnderlyingComplexEventDates" required="N" />
    <field name="UnderlyingComplexEventCurrencyOne" required="N" />
    <field name="UnderlyingComplexEventCurrencyOneCodeSource" required="N" />
    <field name="UnderlyingComplexEventCurrencyTwo" required="N" />
    <field name="UnderlyingComplexEventCurrencyTwoCodeSource" required="N" />
    <field name="UnderlyingComplexEventQuoteBasis" required="N" />
    <field name="UnderlyingComplexEventFixedFXRate" required="N" />
    <field name="UnderlyingComplexEventSpotRate" required="N" />
    <field name="UnderlyingComplexEventForwardPoints" required="N" />
    <field name="UnderlyingComplexEventDeterminationMethod" required="N" />
    <field name="UnderlyingComplexEventCalculationAgent" required="N" />
    <field name="UnderlyingComplexEventStrikePrice" required="N" />
    <field name="UnderlyingComplexEventStrikeFactor" required="N" />
    <field name="UnderlyingComplexEventStrikeNumberOfOptions" required="N" />
    <field name="UnderlyingComplexEventCreditEventsXIDRef" required="N" />
    <field name="UnderlyingComplexEventCreditEventNotifyingParty" required="N" />
    <field name="UnderlyingComplexEventCreditEventBusinessCenter" required="N" />
    <field name="UnderlyingComplexEventCreditEventStandardSources" required="N" />
    <field name="UnderlyingComplexEventCreditEventMinimumSources" required="N" />
    <field name="UnderlyingComplexEventFuturesPriceValuation" required="N" />
    <field name="UnderlyingComplexEventOptionsPriceValuation" required="N" />
    <field name="UnderlyingComplexEventPVFinalPriceElectionFallback" required="N" />
    <field name="UnderlyingComplexEventXID" required="N" />
    <field name="UnderlyingComplexEventXIDRef" required="N" />
   </group>
  </component>
  <component name="UnderlyingComplexEventDates">
   <group name="NoUnderlyingComplexEventDates" required="N">
    <field name="UnderlyingComplexEventStartDate" required="N" />
    <field name="UnderlyingComplexEventEndDate" required="N" />
    <component name="UnderlyingComplexEventTimes" required="N" />
   </group>
  </component>
  <component name="UnderlyingComplexEventTimes">
   <group name="NoUnderlyingComplexEventTimes" required="N">
    <field name="UnderlyingComplexEventStartTime" required="N" />
    <field name="UnderlyingComplexEventEndTime" required="N" />
   </group>
  </component>
  <component name="UnderlyingEvntGrp">
   <group name="NoUnderlyingEvents" required="N">
    <field name="UnderlyingEventType" required="N" />
    <field name="UnderlyingEventDate" required="N" />
    <field name="UnderlyingEventTime" required="N" />
    <field name="UnderlyingEventTimeUnit" required="N" />
    <field name="UnderlyingEventTimePeriod" required="N" />
    <field name="UnderlyingEventMonthYear" required="N" />
    <field name="UnderlyingEventPx" required="N" />
    <field name="UnderlyingEventText" required="N" />
    <field name="EncodedUnderlyingEventTextLen" required="N" />
    <field name="EncodedUnderlyingEventText" required="N" />
   </group>
  </component>
  <component name="UnderlyingSecondaryAssetGrp">
   <group name="NoUnderlyingSecondaryAssetClasses" required="N">
    <field name="UnderlyingSecondaryAssetClass" required="N" />
    <field name="UnderlyingSecondaryAssetSubClass" required="N" />
    <field name="UnderlyingSecondaryAssetType" required="N" />
    <field name="UnderlyingSecondaryAssetSubType" required="N" />
   </group>
  </component>
  <component name="AssetAttributeGrp">
   <group name="NoAssetAttributes" required="N">
    <field name="AssetAttributeType" required="N" />
    <field name="AssetAttributeValue" required="N" />
    <field name="AssetAttributeLimit" required="N" />
   </group>
  </component>
  <component name="LegAssetAttributeGrp">
   <group name="NoLegAssetAttributes" required="N">
    <field name="LegAssetAttributeType" required="N" />
    <field name="LegAssetAttributeValue" required="N" />
    <field name="LegAssetAttributeLimit" required="N" />
   </group>
  </component>
  <component name="LegComplexEvents">
   <group name="NoLegComplexEvents" required="N">
    <field name="LegComplexEventType" required="N" />
    <field name="LegComplexOptPayoutPaySide" required="N" />
    <field name="LegComplexOptPayoutReceiveSide" required="N" />
    <field name="LegComplexOptPayoutUnderlier" required="N" />
    <field name="LegComplexOptPayoutAmount" required="N" />
    <field name="LegComplexOptPayoutPercentage" required="N" />
    <field name="LegComplexOptPayoutTime" required="N" />
    <field name="LegComplexOptPayoutCurrency" required="N" />
    <field name="LegComplexOptPayoutCurrencyCodeSource" required="N" />
    <field name="LegComplexEventPrice" required="N" />
    <field name="LegComplexEventPricePercentage" required="N" />
    <field name="LegComplexEventPriceBoundaryMethod" required="N" />
    <field name="LegComplexEventPriceBoundaryPrecision" required="N" />
    <field name="LegComplexEventPriceTimeType" required="N" />
    <field name="LegComplexEventCondition" required="N" />
    <component name="LegComplexEventDates" required="N" />
    <field name="LegComplexEventCurrencyOne" required="N" />
    <field name="LegComplexEventCurrencyOneCodeSource" required="N" />
    <field name="LegComplexEventCurrencyTwo" required="N" />
    <field name="LegComplexEventCurrencyTwoCodeSource" required="N" />
    <field name="LegComplexEventQuoteBasis" required="N" />
    <field name="LegComplexEventFixedFXRate" required="N" />
    <field name="LegComplexEventSpotRate" required="N" />
    <field name="LegComplexEventForwardPoints" required="N" />
    <field name="LegComplexEventDeterminationMethod" required="N" />
    <field name="LegComplexEventCalculationAgent" required="N" />
    <field name="LegComplexEventStrikePrice" required="N" />
    <field name="LegComplexEventStrikeFactor" required="N" />
    <field name="LegComplexEventStrikeNumberOfOptions" required="N" />
    <field name="LegComplexEventCreditEventsXIDRef" required="N" />
    <field name="LegComplexEventCreditEventNotifyingParty" required="N" />
    <field name="LegComplexEventCreditEventBusinessCenter" required="N" />
    <field name="LegComplexEventCreditEventStandardSources" required="N" />
    <field name="LegComplexEventCreditEventMinimumSources" required="N" />
    <field name="LegComplexEventFuturesPriceValuation" required="N" />
    <field name="LegComplexEventOptionsPriceValuation" required="N" />
    <field name="LegComplexEventPVFinalPriceElectionFallback" required="N" />
    <field name="LegComplexEventXID" required="N" />
    <field name="LegComplexEventXIDRef" required="N" />
   </group>
  </component>
  <component name="LegComplexEventDates">
   <group name="NoLegComplexEventDates" required="N">
    <field name="LegComplexEventStartDate" required="N" />
    <field name="LegComplexEventEndDate" required="N" />
    <component name="LegComplexEventTimes" required="N" />
   </group>
  </component>
  <component name="LegComplexEventTimes">
   <group name="NoLegComplexEventTimes" required="N">
    <field name="LegComplexEventStartTime" required="N" />
    <field name="LegComplexEventEndTime" required="N" />
   </group>
  </component>
  <component name="LegInstrumentParties">
   <group name="NoLegInstrumentParties" required="N">
    <field name="LegInstrumentPartyID" required="N" />
    <field name="LegInstrumentPartyIDSource" required="N" />
    <field name="LegInstrumentPartyRole" required="N" />
    <field name="LegInstrumentPartyRoleQualifier" required="N" />
    <component name="LegInstrumentPtysSubGrp" required="N" />
   </group>
  </component>
  <component name="LegInstrumentPtysSubGrp">
   <group name="NoLegInstrumentPartySubIDs" required="N">
    <field name="LegInstrumentPartySubID" required="N" />
    <field name="LegInstrumentPartySubIDType" required="N" />
   </group>
  </component>
  <component name="UnderlyingAssetAttributeGrp">
   <group name="NoUnderlyingAssetAttributes" required="N">
    <field name="UnderlyingAssetAttributeType" required="N" />
    <field name="UnderlyingAssetAttributeValue" required="N" />
    <field name="UnderlyingAssetAttributeLimit" required="N" />
   </group>
  </component>
  <component name="TargetPtysSubGrp">
   <group name="NoTargetPartySubIDs" required="N">
    <field name="TargetPartySubID" required="N" />
    <field name="TargetPartySubIDType" required="N" />
   </group>
  </component>
  <component name="RelativeValueGrp">
   <group name="NoRelativeValues" required="N">
    <field name="RelativeValueType" required="N" />
    <field name="RelativeValue" required="N" />
    <field name="RelativeValueSide" required="N" />
   </group>
  </component>
  <component name="AuctionTypeRuleGrp">
   <group name="NoAuctionTypeRules" required="N">
    <field name="AuctionType" required="N" />
    <field name="AuctionTypeProductComplex" required="N" />
   </group>
  </component>
  <component name="PriceRangeRuleGrp">
   <group name="NoPriceRangeRules" required="N">
    <field name="StartPriceRange" required="N" />
    <field name="EndPriceRange" required="N" />
    <field name="PriceRangeValue" required="N" />
    <field name="PriceRangePercentage" required="N" />
    <field name="PriceRangeRuleID" required="N" />
    <field name="PriceRangeProductComplex" required="N" />
   </group>
  </component>
  <component name="QuoteSizeRuleGrp">
   <group name="NoQuoteSizeRules" required="N">
    <field name="MinBidSize" required="N" />
    <field name="MinOfferSize" required="N" />
    <field name="FastMarketIndicator" required="N" />
   </group>
  </component>
  <component name="ClearingPriceParametersGrp">
   <group name="NoClearingPriceParameters" required="N">
    <field name="BusinessDayType" required="N" />
    <field name="ClearingPriceOffset" required="N" />
    <field name="VegaMultiplier" required="N" />
    <field name="AnnualTradingBusinessDays" required="N" />
    <field name="TotalTradingBusinessDays" required="N" />
    <field name="TradingBusinessDays" required="N" />
    <field name="StandardVariance" required="N" />
    <field name="RealizedVariance" required="N" />
    <field name="RelatedClosePrice" required="N" />
    <field name="RiskFreeRate" required="N" />
    <field name="OvernightInterestRate" required="N" />
    <field name="AccumulatedReturnModifiedVariationMargin" required="N" />
    <field name="DiscountFactor" required="N" />
    <field name="Volatility" required="N" />
    <field name="ClearingSettlPrice" required="N" />
    <field name="CalculationMethod" required="N" />
   </group>
  </component>
  <component name="MiscFeesSubGrp">
   <group name="NoMiscFeeSubTypes" required="N">
    <field name="MiscFeeSubType" required="N" />
    <field name="MiscFeeSubTypeAmt" required="N" />
    <field name="MiscFeeSubTypeDesc" required="N" />
    <field name="EncodedMiscFeeSubTypeDescLen" required="N" />
    <field name="EncodedMiscFeeSubTypeDesc" required="N" />
   </group>
  </component>
  <component name="CommissionDataGrp">
   <group name="NoCommissions" required="N">
    <field name="CommissionAmount" required="N" />
    <field name="CommissionAmountType" required="N" />
    <field name="CommissionAmountSubType" required="N" />
    <field name="CommissionBasis" required="N" />
    <field name="CommissionCurrency" required="N" />
    <field name="CommissionCurrencyCodeSource" required="N" />
    <field name="CommissionUnitOfMeasure" required="N" />
    <field name="CommissionUnitOfMeasureCurrency" required="N" />
    <field name="CommissionUnitOfMeasureCurrencyCodeSource" required="N" />
    <field name="CommissionRate" required="N" />
    <field name="CommissionSharedIndicator" required="N" />
    <field name="CommissionAmountShared" required="N" />
    <field name="CommissionLegRefID" required="N" />
    <field name="CommissionDesc" required="N" />
    <field name="EncodedCommissionDescLen" required="N" />
    <field name="EncodedCommissionDesc" required="N" />
   </group>
  </component>
  <component name="TrdRegPublicationGrp">
   <group name="NoTrdRegPublications" required="N">
    <field name="TrdRegPublicationType" required="N" />
    <field name="TrdRegPublicationReason" required="N" />
   </group>
  </component>
  <component name="OrderAttributeGrp">
   <group name="NoOrderAttributes" required="N">
    <field name="OrderAttributeType" required="N" />
    <field name="OrderAttributeValue" required="N" />
   </group>
  </component>
  <component name="QuoteAttributeGrp">
   <group name="NoQuoteAttributes" required="N">
    <field name="QuoteAttributeType" required="N" />
    <field name="QuoteAttributeValue" required="N" />
   </group>
  </component>
  <component name="PriceQualifierGrp">
   <group name="NoPriceQualifiers" required="N">
    <field name="PriceQualifier" required="N" />
   </group>
  </component>
  <component name="IndexRollMonthGrp">
   <group name="NoIndexRollMonths" required="N">
    <field name="IndexRollMonth" required="N" />
   </group>
  </component>
  <component name="ReferenceDataDateGrp">
   <group name="NoReferenceDataDates" required="N">
    <field name="ReferenceDataDate" required="N" />
    <field name="ReferenceDataDateType" required="N" />
   </group>
  </component>
  <component name="RelatedOrderGrp">
   <group name="NoOrders" required="N">
    <field name="RelatedOrderID" required="N" />
    <field name="RelatedOrderIDSource" required="N" />
    <field name="RelatedOrderTime" required="N" />
    <field name="RelatedOrderQty" required="N" />
    <field name="OrderRelationship" required="N" />
    <field name="OrderOriginationFirmID" required="N" />
   </group>
  </component>
 </components>
 <fields>
  <field number="1" name="Account" type="STRING" />
  <field number="6" name="AvgPx" type="PRICE" />
  <field number="11" name="ClOrdID" type="STRING" />
  <field number="12" name="Commission" type="AMT" />
  <field number="13" name="CommType" type="CHAR">
   <value enum="1" description="PER_UNIT" />
   <value enum="2" description="PERCENT" />
   <value enum="3" description="ABSOLUTE" />
   <value enum="4" description="PERCENTAGE_WAIVED_CASH_DISCOUNT" />
   <value enum="5" description="PERCENTAGE_WAIVED_ENHANCED_UNITS" />
   <value enum="6" description="POINTS_PER_BOND_OR_CONTRACT" />
   <value enum="7" description="BASIS_POINTS" />
   <value enum="8" description="AMOUNT_PER_CONTRACT" />
  </field>
  <field number="14" name="CumQty" type="QTY" />
  <field number="15" name="Currency" type="CURRENCY" />
  <field number="17" name="ExecID" type="STRING" />
  <field number="18" name="ExecInst" type="MULTIPLECHARVALUE">
   <value enum="0" description="STAY_ON_OFFER_SIDE" />
   <value enum="1" description="NOT_HELD" />
   <value enum="2" description="WORK" />
   <value enum="3" description="GO_ALONG" />
   <value enum="4" description="OVER_THE_DAY" />
   <value enum="5" description="HELD" />
   <value enum="6" description="PARTICIPATE_DO_NOT_INITIATE" />
   <value enum="7" description="STRICT_SCALE" />
   <value enum="8" description="TRY_TO_SCALE" />
   <value enum="9" description="STAY_ON_BID_SIDE" />
   <value enum="A" description="NO_CROSS" />
   <value enum="B" description="OK_TO_CROSS" />
   <value enum="C" description="CALL_FIRST" />
   <value enum="D" description="PERCENT_OF_VOLUME" />
   <value enum="E" description="DO_NOT_INCREASE" />
   <value enum="F" description="DO_NOT_REDUCE" />
   <value enum="G" description="ALL_OR_NONE" />
   <value enum="H" description="REINSTATE_ON_SYSTEM_FAILURE" />
   <value enum="I" description="INSTITUTIONS_ONLY" />
   <value enum="J" description="REINSTATE_ON_TRADING_HALT" />
   <value enum="K" description="CANCEL_ON_TRADING_HALT" />
   <value enum="L" description="LAST_PEG" />
   <value enum="M" description="MID_PRICE_PEG" />
   <value enum="N" description="NON_NEGOTIABLE" />
   <value enum="O" description="OPENING_PEG" />
   <value enum="P" description="MARKET_PEG" />
   <value enum="Q" description="CANCEL_ON_SYSTEM_FAILURE" />
   <value enum="R" description="PRIMARY_PEG" />
   <value enum="S" description="SUSPEND" />
   <value enum="T" description="FIXED_PEG_TO_LOCAL_BEST_BID_OR_OFFER_AT_TIME_OF_ORDER" />
   <value enum="U" description="CUSTOMER_DISPLAY_INSTRUCTION" />
   <value enum="V" description="NETTING" />
   <value enum="W" description="PEG_TO_VWAP" />
   <value enum="X" description="TRADE_ALONG" />
   <value enum="Y" description="TRY_TO_STOP" />
   <value enum="Z" description="CANCEL_IF_NOT_BEST" />
   <value enum="a" description="TRAILING_STOP_PEG" />
   <value enum="b" description="STRICT_LIMIT" />
   <value enum="c" description="IGNORE_PRICE_VALIDITY_CHECKS" />
   <value enum="d" description="PEG_TO_LIMIT_PRICE" />
   <value enum="e" description="WORK_TO_TARGET_STRATEGY" />
   <value enum="f" description="INTERMARKET_SWEEP" />
   <value enum="g" description="EXTERNAL_ROUTING_ALLOWED" />
   <value enum="h" description="EXTERNAL_ROUTING_NOT_ALLOWED" />
   <value enum="i" description="IMBALANCE_ONLY" />
   <value enum="j" description="SINGLE_EXECUTION_REQUESTED_FOR_BLOCK_TRADE" />
   <value enum="k" description="BEST_EXECUTION" />
   <value enum="l" description="SUSPEND_ON_SYSTEM_FAILURE" />
   <value enum="m" description="SUSPEND_ON_TRADING_HALT" />
   <value enum="n" description="REINSTATE_ON_CONNECTION_LOSS" />
   <value enum="o" description="CANCEL_ON_CONNECTION_LOSS" />
   <value enum="p" description="SUSPEND_ON_CONNECTION_LOSS" />
   <value enum="q" description="RELEASE" />
   <value enum="r" description="EXECUTE_AS_DELTA_NEUTRAL" />
   <value enum="s" description="EXECUTE_AS_DURATION_NEUTRAL" />
   <value enum="t" description="EXECUTE_AS_FX_NEUTRAL" />
   <value enum="u" description="MIN_GUARANTEED_FILL_ELIGIBLE" />
   <value enum="v" description="BYPASS_NON_DISPLAY_LIQUIDITY" />
   <value enum="w" description="LOCK" />
   <value enum="x" description="IGNORE_NOTIONAL_VALUE_CHECKS" />
   <value enum="y" description="TRD_AT_REF_PX" />
   <value enum="z" description="ALLOW_FACILITATION" />
  </field>
  <field number="19" name="ExecRefID" type="STRING" />
  <field number="21" name="HandlInst" type="CHAR">
   <value enum="1" description="AUTOMATED_EXECUTION_NO_INTERVENTION" />
   <value enum="2" description="AUTOMATED_EXECUTION_INTERVENTION_OK" />
   <value enum="3" description="MANUAL_ORDER" />
  </field>
  <field number="22" name="SecurityIDSource" type="STRING">
   <value enum="1" description="CUSIP" />
   <value enum="2" description="SEDOL" />
   <value enum="3" description="QUIK" />
   <value enum="4" description="ISIN_NUMBER" />
   <value enum="5" description="RIC_CODE" />
   <value enum="6" description="ISO_CURRENCY_CODE" />
   <value enum="7" description="ISO_COUNTRY_CODE" />
   <value enum="8" description="EXCHANGE_SYMBOL" />
   <value enum="9" description="CONSOLIDATED_TAPE_ASSOCIATION" />
   <value enum="A" description="BLOOMBERG_SYMBOL" />
   <value enum="B" description="WERTPAPIER" />
   <value enum="C" description="DUTCH" />
   <value enum="D" description="VALOREN" />
   <value enum="E" description="SICOVAM" />
   <value enum="F" description="BELGIAN" />
   <value enum="G" description="COMMON" />
   <value enum="H" description="CLEARING_HOUSE" />
   <value enum="I" description="ISDA_FP_ML_SPECIFICATION" />
   <value enum="J" description="OPTION_PRICE_REPORTING_AUTHORITY" />
   <value enum="K" description="ISDA_FP_MLURL" />
   <value enum="L" description="LETTER_OF_CREDIT" />
   <value enum="M" description="MARKETPLACE_ASSIGNED_IDENTIFIER" />
   <value enum="N" description="MARKIT_RED_ENTITY_CLIP" />
   <value enum="P" description="MARKIT_RED_PAIR_CLIP" />
   <value enum="Q" description="CFTC_COMMODITY_CODE" />
   <value enum="R" description="ISDA_COMMODITY_REFERENCE_PRICE" />
   <value enum="S" description="FINANCIAL_INSTRUMENT_GLOBAL_IDENTIFIER" />
   <value enum="T" description="LEGAL_ENTITY_IDENTIFIER" />
   <value enum="U" description="SYNTHETIC" />
   <value enum="V" description="FIDESSA_INSTRUMENT_MNEMONIC" />
   <value enum="W" description="INDEX_NAME" />
   <value enum="X" description="UNIFORM_SYMBOL" />
   <value enum="Y" description="DIGITAL_TOKEN_IDENTIFIER" />
  </field>
  <field number="23" name="IOIID" type="STRING" />
  <field number="29" name="LastCapacity" type="CHAR">
   <value enum="1" description="AGENT" />
   <value enum="2" description="CROSS_AS_AGENT" />
   <value enum="3" description="CROSS_AS_PRINCIPAL" />
   <value enum="4" description="PRINCIPAL" />
   <value enum="5" description="RISKLESS_PRINCIPAL" />
  </field>
  <field number="30" name="LastMkt" type="EXCHANGE" />
  <field number="31" name="LastPx" type="PRICE" />
  <field number="32" name="LastQty" type="QTY" />
  <field number="33" name="NoLinesOfText" type="NUMINGROUP" />
  <field number="37" name="OrderID" type="STRING" />
  <field number="38" name="OrderQty" type="QTY" />
  <field number="39" name="OrdStatus" type="CHAR">
   <value enum="0" description="NEW" />
   <value enum="1" description="PARTIALLY_FILLED" />
   <value enum="2" description="FILLED" />
   <value enum="3" description="DONE_FOR_DAY" />
   <value enum="4" description="CANCELED" />
   <value enum="5" description="REPLACED" />
   <value enum="6" description="PENDING_CANCEL" />
   <value enum="7" description="STOPPED" />
   <value enum="8" description="REJECTED" />
   <value enum="9" description="SUSPENDED" />
   <value enum="A" description="PENDING_NEW" />
   <value enum="B" description="CALCULATED" />
   <value enum="C" description="EXPIRED" />
   <value enum="D" description="ACCEPTED_FOR_BIDDING" />
   <value enum="E" description="PENDING_REPLACE" />
  </field>
  <field number="40" name="OrdType" type="CHAR">
   <value enum="1" description="MARKET" />
   <value enum="2" description="LIMIT" />
   <value enum="3" description="STOP" />
   <value enum="4" description="STOP_LIMIT" />
   <value enum="5" description="MARKET_ON_CLOSE" />
   <value enum="6" description="WITH_OR_WITHOUT" />
   <value enum="7" description="LIMIT_OR_BETTER" />
   <value enum="8" description="LIMIT_WITH_OR_WITHOUT" />
   <value enum="9" description="ON_BASIS" />
   <value enum="A" description="ON_CLOSE" />
   <value enum="B" description="LIMIT_ON_CLOSE" />
   <value enum="C" description="FOREX_MARKET" />
   <value enum="D" description="PREVIOUSLY_QUOTED" />
   <value enum="E" description="PREVIOUSLY_INDICATED" />
   <value enum="F" description="FOREX_LIMIT" />
   <value enum="G" description="FOREX_SWAP" />
   <value enum="H" description="FOREX_PREVIOUSLY_QUOTED" />
   <value enum="I" description="FUNARI" />
   <value enum="J" description="MARKET_IF_TOUCHED" />
   <value enum="K" description="MARKET_WITH_LEFT_OVER_AS_LIMIT" />
   <value enum="L" description="PREVIOUS_FUND_VALUATION_POINT" />
   <value enum="M" description="NEXT_FUND_VALUATION_POINT" />
   <value enum="P" description="PEGGED" />
   <value enum="Q" description="COUNTER_ORDER_SELECTION" />
   <value enum="R" description="STOP_ON_BID_OR_OFFER" />
   <value enum="S" description="STOP_LIMIT_ON_BID_OR_OFFER" />
  </field>
  <field number="41" name="OrigClOrdID" type="STRING" />
  <field number="42" name="OrigTime" type="UTCTIMESTAMP" />
  <field number="44" name="Price" type="PRICE" />
  <field number="45" name="RefSeqNum" type="SEQNUM" />
  <field number="48" name="SecurityID" type="STRING" />
  <field number="54" name="Side" type="CHAR">
   <value enum="1" description="BUY" />
   <value enum="2" description="SELL" />
   <value enum="3" description="BUY_MINUS" />
   <value enum="4" description="SELL_PLUS" />
   <value enum="5" description="SELL_SHORT" />
   <value enum="6" description="SELL_SHORT_EXEMPT" />
   <value enum="7" description="UNDISCLOSED" />
   <value enum="8" description="CROSS" />
   <value enum="9" description="CROSS_SHORT" />
   <value enum="A" description="CROSS_SHORT_EXEMPT" />
   <value enum="B" description="AS_DEFINED" />
   <value enum="C" description="OPPOSITE" />
   <value enum="D" description="SUBSCRIBE" />
   <value enum="E" description="REDEEM" />
   <value enum="F" description="LEND" />
   <value enum="G" description="BORROW" />
   <value enum="H" description="SELL_UNDISCLOSED" />
  </field>
  <field number="55" name="Symbol" type="STRING" />
  <field number="58" name="Text" type="STRING" />
  <field number="59" name="TimeInForce" type="CHAR">
   <value enum="0" description="DAY" />
   <value enum="1" description="GOOD_TILL_CANCEL" />
   <value enum="2" description="AT_THE_OPENING" />
   <value enum="3" description="IMMEDIATE_OR_CANCEL" />
   <value enum="4" description="FILL_OR_KILL" />
   <value enum="5" description="GOOD_TILL_CROSSING" />
   <value enum="6" description="GOOD_TILL_DATE" />
   <value enum="7" description="AT_THE_CLOSE" />
   <value enum="8" description="GOOD_THROUGH_CROSSING" />
   <value enum="9" description="AT_CROSSING" />
   <value enum="A" description="GOOD_FOR_TIME" />
   <value enum="B" description="GOOD_FOR_AUCTION" />
   <value enum="C" description="GOOD_FOR_MONTH" />
  </field>
  <field number="60" name="TransactTime" type="UTCTIMESTAMP" />
  <field number="61" name="Urgency" type="CHAR">
   <value enum="0" description="NORMAL" />
   <value enum="1" description="FLASH" />
   <value enum="2" description="BACKGROUND" />
  </field>
  <field number="62" name="ValidUntilTime" type="UTCTIMESTAMP" />
  <field number="63" name="SettlType" type="STRING">
   <value enum="0" description="REGULAR" />
   <value enum="1" description="CASH" />
   <value enum="2" description="NEXT_DAY" />
   <value enum="3" description="T_PLUS2" />
   <value enum="4" description="T_PLUS3" />
   <value enum="5" description="T_PLUS4" />
   <value enum="6" description="FUTURE" />
   <value enum="7" description="WHEN_AND_IF_ISSUED" />
   <value enum="8" description="SELLERS_OPTION" />
   <value enum="9" description="T_PLUS5" />
   <value enum="B" description="BROKEN_DATE" />
   <value enum="C" description="FX_SPOT_NEXT_SETTLEMENT" />
  </field>
  <field number="64" name="SettlDate" type="LOCALMKTDATE" />
  <field number="65" name="SymbolSfx" type="STRING">
   </field>
  <field number="66" name="ListID" type="STRING" />
  <field number="70" name="AllocID" type="STRING" />
  <field number="73" name="NoOrders" type="NUMINGROUP" />
  <field number="75" name="TradeDate" type="LOCALMKTDATE" />
  <field number="77" name="PositionEffect" type="CHAR">
   <value enum="C" description="CLOSE" />
   <value enum="F" description="FIFO" />
   <value enum="O" description="OPEN" />
   <value enum="R" description="ROLLED" />
   <value enum="N" description="CLOSE_BUT_NOTIFY_ON_OPEN" />
   <value enum="D" description="DEFAULT" />
  </field>
  <field number="78" name="NoAllocs" type="NUMINGROUP" />
  <field number="79" name="AllocAccount" type="STRING" />
  <field number="80" name="AllocQty" type="QTY" />
  <field number="81" name="ProcessCode" type="CHAR">
   <value enum="0" description="REGULAR" />
   <value enum="1" description="SOFT_DOLLAR" />
   <value enum="2" description="STEP_IN" />
   <value enum="3" description="STEP_OUT" />
   <value enum="4" description="SOFT_DOLLAR_STEP_IN" />
   <value enum="5" description="SOFT_DOLLAR_STEP_OUT" />
   <value enum="6" description="PLAN_SPONSOR" />
  </field>
  <field number="83" name="RptSeq" type="INT" />
  <field number="84" name="CxlQty" type="QTY" />
  <field number="95" name="RawDataLength" type="LENGTH" />
  <field number="96" name="RawData" type="STRING" />
  <field number="99" name="StopPx" type="PRICE" />
  <field number="100" name="ExDestination" type="EXCHANGE" />
  <field number="102" name="CxlRejReason" type="INT">
   <value enum="0" description="TOO_LATE_TO_CANCEL" />
   <value enum="1" description="UNKNOWN_ORDER" />
   <value enum="2" description="BROKER_CREDIT" />
   <value enum="3" description="ORDER_ALREADY_IN_PENDING_STATUS" />
   <value enum="4" description="UNABLE_TO_PROCESS_ORDER_MASS_CANCEL_REQUEST" />
   <value enum="5" description="ORIG_ORD_MOD_TIME" />
   <value enum="6" description="DUPLICATE_CL_ORD_ID" />
   <value enum="7" description="PRICE_EXCEEDS_CURRENT_PRICE" />
   <value enum="8" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND" />
   <value enum="18" description="INVALID_PRICE_INCREMENT" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="103" name="OrdRejReason" type="INT">
   <value enum="0" description="BROKER_CREDIT" />
   <value enum="1" description="UNKNOWN_SYMBOL" />
   <value enum="2" description="EXCHANGE_CLOSED" />
   <value enum="3" description="ORDER_EXCEEDS_LIMIT" />
   <value enum="4" description="TOO_LATE_TO_ENTER" />
   <value enum="5" description="UNKNOWN_ORDER" />
   <value enum="6" description="DUPLICATE_ORDER" />
   <value enum="7" description="DUPLICATE_OF_A_VERBALLY_COMMUNICATED_ORDER" />
   <value enum="8" description="STALE_ORDER" />
   <value enum="9" description="TRADE_ALONG_REQUIRED" />
   <value enum="10" description="INVALID_INVESTOR_ID" />
   <value enum="11" description="UNSUPPORTED_ORDER_CHARACTERISTIC" />
   <value enum="12" description="SURVEILLANCE_OPTION" />
   <value enum="13" description="INCORRECT_QUANTITY" />
   <value enum="14" description="INCORRECT_ALLOCATED_QUANTITY" />
   <value enum="15" description="UNKNOWN_ACCOUNT" />
   <value enum="16" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND" />
   <value enum="18" description="INVALID_PRICE_INCREMENT" />
   <value enum="19" description="REFERENCE_PRICE_NOT_AVAILABLE" />
   <value enum="20" description="NOTIONAL_VALUE_EXCEEDS_THRESHOLD" />
   <value enum="21" description="ALGORITHM_RISK_THRESHOLD_BREACHED" />
   <value enum="22" description="SHORT_SELL_NOT_PERMITTED" />
   <value enum="23" description="SHORT_SELL_SECURITY_PRE_BORROW_RESTRICTION" />
   <value enum="24" description="SHORT_SELL_ACCOUNT_PRE_BORROW_RESTRICTION" />
   <value enum="25" description="INSUFFICIENT_CREDIT_LIMIT" />
   <value enum="26" description="EXCEEDED_CLIP_SIZE_LIMIT" />
   <value enum="27" description="EXCEEDED_MAX_NOTIONAL_ORDER_AMT" />
   <value enum="28" description="EXCEEDED_DV01_PV01_LIMIT" />
   <value enum="29" description="EXCEEDED_CS01_LIMIT" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="106" name="Issuer" type="STRING" />
  <field number="107" name="SecurityDesc" type="STRING" />
  <field number="110" name="MinQty" type="QTY" />
  <field number="111" name="MaxFloor" type="QTY" />
  <field number="113" name="ReportToExch" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="114" name="LocateReqd" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="117" name="QuoteID" type="STRING" />
  <field number="118" name="NetMoney" type="AMT" />
  <field number="119" name="SettlCurrAmt" type="AMT" />
  <field number="120" name="SettlCurrency" type="CURRENCY" />
  <field number="121" name="ForexReq" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="126" name="ExpireTime" type="UTCTIMESTAMP" />
  <field number="127" name="DKReason" type="CHAR">
   <value enum="A" description="UNKNOWN_SYMBOL" />
   <value enum="B" description="WRONG_SIDE" />
   <value enum="C" description="QUANTITY_EXCEEDS_ORDER" />
   <value enum="D" description="NO_MATCHING_ORDER" />
   <value enum="E" description="PRICE_EXCEEDS_LIMIT" />
   <value enum="F" description="CALCULATION_DIFFERENCE" />
   <value enum="G" description="NO_MATCHING_EXECUTION_REPORT" />
   <value enum="Z" description="OTHER" />
  </field>
  <field number="131" name="QuoteReqID" type="STRING" />
  <field number="132" name="BidPx" type="PRICE" />
  <field number="133" name="OfferPx" type="PRICE" />
  <field number="134" name="BidSize" type="QTY" />
  <field number="135" name="OfferSize" type="QTY" />
  <field number="136" name="NoMiscFees" type="NUMINGROUP" />
  <field number="137" name="MiscFeeAmt" type="AMT" />
  <field number="138" name="MiscFeeCurr" type="CURRENCY" />
  <field number="139" name="MiscFeeType" type="STRING">
   <value enum="1" description="REGULATORY" />
   <value enum="2" description="TAX" />
   <value enum="3" description="LOCAL_COMMISSION" />
   <value enum="4" description="EXCHANGE_FEES" />
   <value enum="5" description="STAMP" />
   <value enum="6" description="LEVY" />
   <value enum="7" description="OTHER" />
   <value enum="8" description="MARKUP" />
   <value enum="9" description="CONSUMPTION_TAX" />
   <value enum="10" description="PER_TRANSACTION" />
   <value enum="11" description="CONVERSION" />
   <value enum="12" description="AGENT" />
   <value enum="13" description="TRANSFER_FEE" />
   <value enum="14" description="SECURITY_LENDING" />
   <value enum="15" description="TRADE_REPORTING" />
   <value enum="16" description="TAX_ON_PRINCIPAL_AMOUNT" />
   <value enum="17" description="TAX_ON_ACCRUED_INTEREST_AMOUNT" />
   <value enum="18" description="NEW_ISSUANCE_FEE" />
   <value enum="19" description="SERVICE_FEE" />
   <value enum="20" description="ODD_LOT_FEE" />
   <value enum="21" description="AUCTION_FEE" />
   <value enum="22" description="VALUE_ADDED_TAX" />
   <value enum="23" description="SALES_TAX" />
   <value enum="24" description="EXECUTION_FEE" />
   <value enum="25" description="ORDER_ENTRY_FEE" />
   <value enum="26" description="ORDER_MODIFICATION_FEE" />
   <value enum="27" description="ORDERS_CANCELLATION_FEE" />
   <value enum="28" description="MARKET_DATA_ACCESS_FEE" />
   <value enum="29" description="MARKET_DATA_TERMINAL_FEE" />
   <value enum="30" description="MARKET_DATA_VOLUME_FEE" />
   <value enum="31" description="CLEARING_FEE" />
   <value enum="32" description="SETTLEMENT_FEE" />
   <value enum="33" description="REBATES" />
   <value enum="34" description="DISCOUNTS" />
   <value enum="35" description="PAYMENTS" />
   <value enum="36" description="NON_MONETARY_PAYMENTS" />
  </field>
  <field number="140" name="PrevClosePx" type="PRICE" />
  <field number="146" name="NoRelatedSym" type="NUMINGROUP" />
  <field number="148" name="Headline" type="STRING" />
  <field number="149" name="URLLink" type="STRING" />
  <field number="150" name="ExecType" type="CHAR">
   <value enum="0" description="NEW" />
   <value enum="3" description="DONE_FOR_DAY" />
   <value enum="4" description="CANCELED" />
   <value enum="5" description="REPLACED" />
   <value enum="6" description="PENDING_CANCEL" />
   <value enum="7" description="STOPPED" />
   <value enum="8" description="REJECTED" />
   <value enum="9" description="SUSPENDED" />
   <value enum="A" description="PENDING_NEW" />
   <value enum="B" description="CALCULATED" />
   <value enum="C" description="EXPIRED" />
   <value enum="D" description="RESTATED" />
   <value enum="E" description="PENDING_REPLACE" />
   <value enum="F" description="TRADE" />
   <value enum="G" description="TRADE_CORRECT" />
   <value enum="H" description="TRADE_CANCEL" />
   <value enum="I" description="ORDER_STATUS" />
   <value enum="J" description="TRADE_IN_A_CLEARING_HOLD" />
   <value enum="K" description="TRADE_HAS_BEEN_RELEASED_TO_CLEARING" />
   <value enum="L" description="TRIGGERED_OR_ACTIVATED_BY_SYSTEM" />
   <value enum="M" description="LOCKED" />
   <value enum="N" description="RELEASED" />
  </field>
  <field number="151" name="LeavesQty" type="QTY" />
  <field number="152" name="CashOrderQty" type="QTY" />
  <field number="155" name="SettlCurrFxRate" type="FLOAT" />
  <field number="156" name="SettlCurrFxRateCalc" type="CHAR">
   <value enum="M" description="MULTIPLY" />
   <value enum="D" description="DIVIDE" />
  </field>
  <field number="157" name="NumDaysInterest" type="INT" />
  <field number="158" name="AccruedInterestRate" type="PERCENTAGE" />
  <field number="159" name="AccruedInterestAmt" type="AMT" />
  <field number="167" name="SecurityType" type="STRING">
   <value enum="UST" description="US_TREASURY_NOTE_OLD" />
   <value enum="USTB" description="US_TREASURY_BILL_OLD" />
   <value enum="EUSUPRA" description="EURO_SUPRANATIONAL_COUPONS" />
   <value enum="FAC" description="FEDERAL_AGENCY_COUPON" />
   <value enum="FADN" description="FEDERAL_AGENCY_DISCOUNT_NOTE" />
   <value enum="PEF" description="PRIVATE_EXPORT_FUNDING" />
   <value enum="SUPRA" description="USD_SUPRANATIONAL_COUPONS" />
   <value enum="CORP" description="CORPORATE_BOND" />
   <value enum="CPP" description="CORPORATE_PRIVATE_PLACEMENT" />
   <value enum="CB" description="CONVERTIBLE_BOND" />
   <value enum="DUAL" description="DUAL_CURRENCY" />
   <value enum="EUCORP" description="EURO_CORPORATE_BOND" />
   <value enum="EUFRN" description="EURO_CORPORATE_FLOATING_RATE_NOTES" />
   <value enum="FRN" description="US_CORPORATE_FLOATING_RATE_NOTES" />
   <value enum="XLINKD" description="INDEXED_LINKED" />
   <value enum="STRUCT" description="STRUCTURED_NOTES" />
   <value enum="YANK" description="YANKEE_CORPORATE_BOND" />
   <value enum="DIMSUMCORP" description="OFFSHORE_ISSUED_CHINESE_YUAN_CORPORATE_BOND" />
   <value enum="PRCORP" description="PREFERRED_CORPORATE_BOND" />
   <value enum="FOR" description="FOREIGN_EXCHANGE_CONTRACT" />
   <value enum="FXNDF" description="NON_DELIVERABLE_FORWARD" />
   <value enum="FXSPOT" description="FX_SPOT" />
   <value enum="FXFWD" description="FX_FORWARD" />
   <value enum="FXSWAP" description="FX_SWAP" />
   <value enum="FXNDS" description="NON_DELIVERABLE_SWAP" />
   <value enum="FXBN" description="FX_BANK_NOTE" />
   <value enum="FXDN" description="FOREIGN_CURRENCY_DISCOUNT_NOTE" />
   <value enum="CAP" description="CAP" />
   <value enum="CDS" description="CREDIT_DEFAULT_SWAP" />
   <value enum="CLLR" description="COLLAR" />
   <value enum="CMDTYSWAP" description="COMMODITY_SWAP" />
   <value enum="EXOTIC" description="EXOTIC" />
   <value enum="OOC" description="OPTIONS_ON_COMBO" />
   <value enum="FLR" description="FLOOR" />
   <value enum="FRA" description="FRA" />
   <value enum="FUT" description="FUTURE" />
   <value enum="FWD" description="DERIVATIVE_FORWARD" />
   <value enum="IRS" description="INTEREST_RATE_SWAP" />
   <value enum="TRS" description="TOTAL_RETURN_SWAP" />
   <value enum="LOANLEASE" description="LOAN_LEASE" />
   <value enum="OOF" description="OPTIONS_ON_FUTURES" />
   <value enum="OOP" description="OPTIONS_ON_PHYSICAL" />
   <value enum="OPT" description="OPTION" />
   <value enum="SPOTFWD" description="SPOT_FORWARD" />
   <value enum="SWAPTION" description="SWAP_OPTION" />
   <value enum="XMISSION" description="TRANSMISSION" />
   <value enum="INDEX" description="INDEX" />
   <value enum="BDBSKT" description="BOND_BASKET" />
   <value enum="CFD" description="CONTRACT_FOR_DIFFERENCE" />
   <value enum="CRLTNSWAP" description="CORRELATION_SWAP" />
   <value enum="DVDNDSWAP" description="DIVIEND_SWAP" />
   <value enum="EQBSKT" description="EQUITY_BASKET" />
   <value enum="EQFWD" description="EQUITY_FORWARD" />
   <value enum="RTRNSWAP" description="RETURN_SWAP" />
   <value enum="VARSWAP" description="VARIANCE_SWAP" />
   <value enum="PRTFLIOSWAP" description="PORTFOLIO_SWAPS" />
   <value enum="FUTSWAP" description="FUTURES_ON_A_SWAP" />
   <value enum="FWDSWAP" description="FORWARDS_ON_A_SWAP" />
   <value enum="FWDFRTAGMT" description="FORWARD_FREIGHT_AGREEMENT" />
   <value enum="SPREADBET" description="SPREAD_BETTING" />
   <value enum="ETC" description="EXCHANGE_TRADED_COMMODITY" />
   <value enum="CS" description="COMMON_STOCK" />
   <value enum="PS" description="PREFERRED_STOCK" />
   <value enum="DR" description="DEPOSITORY_RECEIPTS" />
   <value enum="REPO" description="REPURCHASE" />
   <value enum="FORWARD" description="FORWARD" />
   <value enum="BUYSELL" description="BUY_SELLBACK" />
   <value enum="SECLOAN" description="SECURITIES_LOAN" />
   <value enum="SECPLEDGE" description="SECURITIES_PLEDGE" />
   <value enum="DVPLDG" description="DELIVERY_VERSUS_PLEDGE" />
   <value enum="COLLBSKT" description="COLLATERAL_BASKET" />
   <value enum="SFP" description="STRUCTURED_FINANCE_PRODUCT" />
   <value enum="MRGNLOAN" description="MARGIN_LOAN" />
   <value enum="BRADY" description="BRADY_BOND" />
   <value enum="CAN" description="CANADIAN_TREASURY_NOTES" />
   <value enum="CTB" description="CANADIAN_TREASURY_BILLS" />
   <value enum="EUSOV" description="EURO_SOVEREIGNS" />
   <value enum="PROV" description="CANADIAN_PROVINCIAL_BONDS" />
   <value enum="TB" description="TREASURY_BILL" />
   <value enum="TBOND" description="US_TREASURY_BOND" />
   <value enum="TINT" description="INTEREST_STRIP_FROM_ANY_BOND_OR_NOTE" />
   <value enum="TBILL" description="US_TREASURY_BILL" />
   <value enum="TIPS" description="TREASURY_INFLATION_PROTECTED_SECURITIES" />
   <value enum="TCAL" description="PRINCIPAL_STRIP_OF_A_CALLABLE_BOND_OR_NOTE" />
   <value enum="TPRN" description="PRINCIPAL_STRIP_FROM_A_NON_CALLABLE_BOND_OR_NOTE" />
   <value enum="TNOTE" description="US_TREASURY_NOTE" />
   <value enum="DIMSUMSOV" description="OFFSHORE_ISSUED_CHINESE_YUAN_SOVEREIGN_BOND" />
   <value enum="SOV" description="SOVEREIGN_BOND" />
   <value enum="TFRN" description="US_TREASURY_FLOATING_RATE_NOTE" />
   <value enum="TERM" description="TERM_LOAN" />
   <value enum="RVLV" description="REVOLVER_LOAN" />
   <value enum="RVLVTRM" description="REVOLVER" />
   <value enum="BRIDGE" description="BRIDGE_LOAN" />
   <value enum="LOFC" description="LETTER_OF_CREDIT" />
   <value enum="SWING" description="SWING_LINE_FACILITY" />
   <value enum="DINP" description="DEBTOR_IN_POSSESSION" />
   <value enum="DEFLTED" description="DEFAULTED" />
   <value enum="WITHDRN" description="WITHDRAWN" />
   <value enum="REPLACD" description="REPLACED" />
   <value enum="MATURED" description="MATURED" />
   <value enum="AMENDED" description="AMENDED" />
   <value enum="RETIRED" description="RETIRED" />
   <value enum="BA" description="BANKERS_ACCEPTANCE" />
   <value enum="BDN" description="BANK_DEPOSITORY_NOTE" />
   <value enum="BN" description="BANK_NOTES" />
   <value enum="BOX" description="BILL_OF_EXCHANGES" />
   <value enum="CAMM" description="CANADIAN_MONEY_MARKETS" />
   <value enum="CD" description="CERTIFICATE_OF_DEPOSIT" />
   <value enum="CL" description="CALL_LOANS" />
   <value enum="CP" description="COMMERCIAL_PAPER" />
   <value enum="DN" description="DEPOSIT_NOTES" />
   <value enum="EUCD" description="EURO_CERTIFICATE_OF_DEPOSIT" />
   <value enum="EUCP" description="EURO_COMMERCIAL_PAPER" />
   <value enum="LQN" description="LIQUIDITY_NOTE" />
   <value enum="MTN" description="MEDIUM_TERM_NOTES" />
   <value enum="ONITE" description="OVERNIGHT" />
   <value enum="PN" description="PROMISSORY_NOTE" />
   <value enum="STN" description="SHORT_TERM_LOAN_NOTE" />
   <value enum="PZFJ" description="PLAZOS_FIJOS" />
   <value enum="SLQN" description="SECURED_LIQUIDITY_NOTE" />
   <value enum="TD" description="TIME_DEPOSIT" />
   <value enum="TLQN" description="TERM_LIQUIDITY_NOTE" />
   <value enum="XCN" description="EXTENDED_COMM_NOTE" />
   <value enum="YCD" description="YANKEE_CERTIFICATE_OF_DEPOSIT" />
   <value enum="BAB" description="BANK_ACCEPTED_BILL" />
   <value enum="BNST" description="SHORT_TERM_BANK_NOTE" />
   <value enum="CLCP" description="CALLABLE_COMMERCIAL_PAPER" />
   <value enum="CN" description="COMMERCIAL_NOTE" />
   <value enum="CPIB" description="INTEREST_BEARING_COMMERCIAL_PAPER" />
   <value enum="EUMTN" description="EURO_MEDIUM_TERM_NOTE" />
   <value enum="EUNCP" description="EURO_NEGOTIABLE_COMMERCIAL_PAPER" />
   <value enum="EUSTLQN" description="EURO_STRUCTURED_LIQUIDITY_NOTE" />
   <value enum="EUTD" description="EURO_TIME_DEPOSIT" />
   <value enum="JCD" description="JUMBO_CERTIFICATE_OF_DEPOSIT" />
   <value enum="MMF" description="MONEY_MARKET_FUND" />
   <value enum="MN" description="MASTER_NOTE" />
   <value enum="NCD" description="NEGOTIABLE_CERTIFICATE_OF_DEPOSIT" />
   <value enum="NCP" description="NEGOTIABLE_COMMERCIAL_PAPER" />
   <value enum="RCD" description="RETAIL_CERTIFICATE_OF_DEPOSIT" />
   <value enum="TDR" description="TERM_DEPOSIT_RECEIPT" />
   <value enum="ABS" description="ASSET_BACKED_SECURITIES" />
   <value enum="CMB" description="CANADIAN_MORTGAGE_BONDS" />
   <value enum="CMBS" description="CORP" />
   <value enum="CMO" description="COLLATERALIZED_MORTGAGE_OBLIGATION" />
   <value enum="IET" description="IOETTE_MORTGAGE" />
   <value enum="MBS" description="MORTGAGE_BACKED_SECURITIES" />
   <value enum="MIO" description="MORTGAGE_INTEREST_ONLY" />
   <value enum="MPO" description="MORTGAGE_PRINCIPAL_ONLY" />
   <value enum="MPP" description="MORTGAGE_PRIVATE_PLACEMENT" />
   <value enum="MPT" description="MISCELLANEOUS_PASS_THROUGH" />
   <value enum="PFAND" description="PFANDBRIEF" />
   <value enum="TBA" description="TO_BE_ANNOUNCED" />
   <value enum="AN" description="OTHER_ANTICIPATION_NOTES" />
   <value enum="COFO" description="CERTIFICATE_OF_OBLIGATION" />
   <value enum="COFP" description="CERTIFICATE_OF_PARTICIPATION" />
   <value enum="GO" description="GENERAL_OBLIGATION_BONDS" />
   <value enum="MT" description="MANDATORY_TENDER" />
   <value enum="RAN" description="REVENUE_ANTICIPATION_NOTE" />
   <value enum="REV" description="REVENUE_BONDS" />
   <value enum="SPCLA" description="SPECIAL_ASSESSMENT" />
   <value enum="SPCLO" description="SPECIAL_OBLIGATION" />
   <value enum="SPCLT" description="SPECIAL_TAX" />
   <value enum="TAN" description="TAX_ANTICIPATION_NOTE" />
   <value enum="TAXA" description="TAX_ALLOCATION" />
   <value enum="TECP" description="TAX_EXEMPT_COMMERCIAL_PAPER" />
   <value enum="TMCP" description="TAXABLE_MUNICIPAL_CP" />
   <value enum="TRAN" description="TAX_REVENUE_ANTICIPATION_NOTE" />
   <value enum="VRDN" description="VARIABLE_RATE_DEMAND_NOTE" />
   <value enum="WAR" description="WARRANT" />
   <value enum="MCPIB" description="MUNICIPAL_INTEREST_BEARING_COMMERCIAL_PAPER" />
   <value enum="TMB" description="TAXABLE_MUNICIPAL_BOND" />
   <value enum="VRDO" description="VARIABLE_RATE_DEMAND_OBLIGATION" />
   <value enum="MF" description="MUTUAL_FUND" />
   <value enum="MLEG" description="MULTILEG_INSTRUMENT" />
   <value enum="NONE" description="NO_SECURITY_TYPE" />
   <value enum="?" description="WILDCARD" />
   <value enum="CASH" description="CASH" />
   <value enum="Other" description="OTHER" />
   <value enum="ETN" description="EXCHANGE_TRADED_NOTE" />
   <value enum="SECDERIV" description="SECURITIZED_DERIVATIVE" />
   <value enum="ETF" description="EXCHANGE_TRADED_FUND" />
   <value enum="DIGITAL" description="DIGITAL_ASSET" />
  </field>
  <field number="168" name="EffectiveTime" type="UTCTIMESTAMP" />
  <field number="188" name="BidSpotRate" type="PRICE" />
  <field number="189" name="BidForwardPoints" type="PRICEOFFSET" />
  <field number="190" name="OfferSpotRate" type="PRICE" />
  <field number="191" name="OfferForwardPoints" type="PRICEOFFSET" />
  <field number="192" name="OrderQty2" type="QTY" />
  <field number="193" name="SettlDate2" type="LOCALMKTDATE" />
  <field number="194" name="LastSpotRate" type="PRICE" />
  <field number="195" name="LastForwardPoints" type="PRICEOFFSET" />
  <field number="198" name="SecondaryOrderID" type="STRING" />
  <field number="200" name="MaturityMonthYear" type="MONTHYEAR" />
  <field number="201" name="PutOrCall" type="INT">
   <value enum="0" description="PUT" />
   <value enum="1" description="CALL" />
   <value enum="2" description="OTHER" />
   <value enum="3" description="CHOOSER" />
  </field>
  <field number="202" name="StrikePrice" type="PRICE" />
  <field number="203" name="CoveredOrUncovered" type="INT">
   <value enum="0" description="COVERED" />
   <value enum="1" description="UNCOVERED" />
  </field>
  <field number="206" name="OptAttribute" type="CHAR" />
  <field number="207" name="SecurityExchange" type="EXCHANGE" />
  <field number="209" name="AllocHandlInst" type="INT">
   <value enum="1" description="MATCH" />
   <value enum="2" description="FORWARD" />
   <value enum="3" description="FORWARD_AND_MATCH" />
   <value enum="4" description="AUTO_CLAIM_GIVE_UP" />
  </field>
  <field number="210" name="MaxShow" type="QTY" />
  <field number="211" name="PegOffsetValue" type="FLOAT" />
  <field number="215" name="NoRoutingIDs" type="NUMINGROUP" />
  <field number="216" name="RoutingType" type="INT">
   <value enum="1" description="TARGET_FIRM" />
   <value enum="2" description="TARGET_LIST" />
   <value enum="3" description="BLOCK_FIRM" />
   <value enum="4" description="BLOCK_LIST" />
   <value enum="5" description="TARGET_PERSON" />
   <value enum="6" description="BLOCK_PERSON" />
  </field>
  <field number="217" name="RoutingID" type="STRING" />
  <field number="218" name="Spread" type="PRICEOFFSET" />
  <field number="220" name="BenchmarkCurveCurrency" type="CURRENCY" />
  <field number="221" name="BenchmarkCurveName" type="STRING">
   <value enum="EONIA" description="EONIA" />
   <value enum="EUREPO" description="EUREPO" />
   <value enum="Euribor" description="EURIBOR" />
   <value enum="FutureSWAP" description="FUTURE_SWAP" />
   <value enum="LIBID" description="LIBID" />
   <value enum="LIBOR" description="LIBOR" />
   <value enum="MuniAAA" description="MUNI_AAA" />
   <value enum="OTHER" description="OTHER" />
   <value enum="Pfandbriefe" description="PFANDBRIEFE" />
   <value enum="SONIA" description="SONIA" />
   <value enum="SWAP" description="SWAP" />
   <value enum="Treasury" description="TREASURY" />
   <value enum="FEDEFF" description="FED_FUND_RATE_EFFECTIVE" />
   <value enum="FEDOPEN" description="FED_OPEN" />
   <value enum="EURIBOR" description="EURIBOR" />
   <value enum="AUBSW" description="AUBSW" />
   <value enum="BUBOR" description="BUBOR" />
   <value enum="CDOR" description="CDOR" />
   <value enum="CIBOR" description="CIBOR" />
   <value enum="EONIASWAP" description="EONIASWAP" />
   <value enum="ESTR" description="ESTR" />
   <value enum="EURODOLLAR" description="EURODOLLAR" />
   <value enum="EUROSWISS" description="EUROSWISS" />
   <value enum="GCFREPO" description="GCFREPO" />
   <value enum="ISDAFIX" description="ISDAFIX" />
   <value enum="JIBAR" description="JIBAR" />
   <value enum="MOSPRIM" description="MOSPRIM" />
   <value enum="NIBOR" description="NIBOR" />
   <value enum="PRIBOR" description="PRIBOR" />
   <value enum="SOFR" description="SOFR" />
   <value enum="STIBOR" description="STIBOR" />
   <value enum="TELBOR" description="TELBOR" />
   <value enum="TIBOR" description="TIBOR" />
   <value enum="WIBOR" description="WIBOR" />
   <value enum="AONIA" description="AONIA" />
   <value enum="AONIA-R" description="AONIAR" />
   <value enum="BKBM" description="BKBM" />
   <value enum="CD91D" description="CD19_D" />
   <value enum="CORRA" description="CORRA" />
   <value enum="DIRR-TN" description="DIRRTN" />
   <value enum="EIBOR" description="EIBOR" />
   <value enum="FixingRepoRate" description="FIXING_REPO_RATE" />
   <value enum="HIBOR" description="HIBOR" />
   <value enum="IBR" description="IBR" />
   <value enum="KLIBOR" description="KLIBOR" />
   <value enum="MIBOR" description="MIBOR" />
   <value enum="NZONIA" description="NZONIA" />
   <value enum="PHIREF" description="PHIREF" />
   <value enum="REIBOR" description="REIBOR" />
   <value enum="SAIBOR" description="SAIBOR" />
   <value enum="SARON" description="SARON" />
   <value enum="SORA" description="SORA" />
   <value enum="TLREF" description="TLREF" />
   <value enum="TIIE" description="TIIE" />
   <value enum="THBFIX" description="THBFIX" />
   <value enum="TONAR" description="TONAR" />
  </field>
  <field number="222" name="BenchmarkCurvePoint" type="STRING" />
  <field number="223" name="CouponRate" type="PERCENTAGE" />
  <field number="224" name="CouponPaymentDate" type="LOCALMKTDATE" />
  <field number="225" name="IssueDate" type="LOCALMKTDATE" />
  <field number="226" name="RepurchaseTerm" type="INT" />
  <field number="227" name="RepurchaseRate" type="PERCENTAGE" />
  <field number="228" name="Factor" type="FLOAT" />
  <field number="229" name="TradeOriginationDate" type="LOCALMKTDATE" />
  <field number="230" name="ExDate" type="LOCALMKTDATE" />
  <field number="231" name="ContractMultiplier" type="FLOAT" />
  <field number="232" name="NoStipulations" type="NUMINGROUP" />
  <field number="233" name="StipulationType" type="STRING">
   <value enum="AMT" description="ALTERNATIVE_MINIMUM_TAX" />
   <value enum="AUTOREINV" description="AUTO_REINVESTMENT" />
   <value enum="BANKQUAL" description="BANK_QUALIFIED" />
   <value enum="BGNCON" description="BARGAIN_CONDITIONS" />
   <value enum="COUPON" description="COUPON_RANGE" />
   <value enum="CURRENCY" description="ISO_CURRENCY_CODE" />
   <value enum="CUSTOMDATE" description="CUSTOM_START" />
   <value enum="GEOG" description="GEOGRAPHICS" />
   <value enum="HAIRCUT" description="VALUATION_DISCOUNT" />
   <value enum="INSURED" description="INSURED" />
   <value enum="ISSUE" description="ISSUE_DATE" />
   <value enum="ISSUER" description="ISSUER" />
   <value enum="ISSUESIZE" description="ISSUE_SIZE_RANGE" />
   <value enum="LOOKBACK" description="LOOKBACK_DAYS" />
   <value enum="LOT" description="EXPLICIT_LOT_IDENTIFIER" />
   <value enum="LOTVAR" description="LOT_VARIANCE" />
   <value enum="MAT" description="MATURITY_YEAR_AND_MONTH" />
   <value enum="MATURITY" description="MATURITY_RANGE" />
   <value enum="MAXSUBS" description="MAXIMUM_SUBSTITUTIONS" />
   <value enum="MINDNOM" description="MINIMUM_DENOMINATION" />
   <value enum="MININCR" description="MINIMUM_INCREMENT" />
   <value enum="MINQTY" description="MINIMUM_QUANTITY" />
   <value enum="PAYFREQ" description="PAYMENT_FREQUENCY" />
   <value enum="PIECES" description="NUMBER_OF_PIECES" />
   <value enum="PMAX" description="POOLS_MAXIMUM" />
   <value enum="PPL" description="POOLS_PER_LOT" />
   <value enum="PPM" description="POOLS_PER_MILLION" />
   <value enum="PPT" description="POOLS_PER_TRADE" />
   <value enum="PRICE" description="PRICE_RANGE" />
   <value enum="PRICEFREQ" description="PRICING_FREQUENCY" />
   <value enum="PROD" description="PRODUCTION_YEAR" />
   <value enum="PROTECT" description="CALL_PROTECTION" />
   <value enum="PURPOSE" description="PURPOSE" />
   <value enum="PXSOURCE" description="BENCHMARK_PRICE_SOURCE" />
   <value enum="RATING" description="RATING_SOURCE_AND_RANGE" />
   <value enum="REDEMPTION" description="TYPE_OF_REDEMPTION" />
   <value enum="RESTRICTED" description="RESTRICTED" />
   <value enum="SECTOR" description="MARKET_SECTOR" />
   <value enum="SECTYPE" description="SECURITY_TYPE_INCLUDED_OR_EXCLUDED" />
   <value enum="STRUCT" description="STRUCTURE" />
   <value enum="SUBSFREQ" description="SUBSTITUTIONS_FREQUENCY" />
   <value enum="SUBSLEFT" description="SUBSTITUTIONS_LEFT" />
   <value enum="TEXT" description="FREEFORM_TEXT" />
   <value enum="TRDVAR" description="TRADE_VARIANCE" />
   <value enum="WAC" description="WEIGHTED_AVERAGE_COUPON" />
   <value enum="WAL" description="WEIGHTED_AVERAGE_LIFE_COUPON" />
   <value enum="WALA" description="WEIGHTED_AVERAGE_LOAN_AGE" />
   <value enum="WAM" description="WEIGHTED_AVERAGE_MATURITY" />
   <value enum="WHOLE" description="WHOLE_POOL" />
   <value enum="YIELD" description="YIELD_RANGE" />
   <value enum="ORIGAMT" description="ORIGINAL_AMOUNT" />
   <value enum="POOLEFFDT" description="POOL_EFFECTIVE_DATE" />
   <value enum="POOLINITFCTR" description="POOL_INITIAL_FACTOR" />
   <value enum="TRANCHE" description="TRANCHE" />
   <value enum="SUBSTITUTION" description="SUBSTITUTION" />
   <value enum="MULTEXCHFLLBCK" description="MULTEXCHFLLBCK" />
   <value enum="COMPSECFLLBCK" description="COMPSECFLLBCK" />
   <value enum="LOCLJRSDCTN" description="LOCLJRSDCTN" />
   <value enum="RELVJRSDCTN" description="RELVJRSDCTN" />
   <value enum="INCURRCVY" description="INCURRED_RECOVERY" />
   <value enum="ADDTRM" description="ADDITIONAL_TERM" />
   <value enum="MODEQTYDLVY" description="MODIFIED_EQUITY_DELIVERY" />
   <value enum="NOREFOBLIG" description="NO_REFERENCE_OBLICATION" />
   <value enum="UNKREFOBLIG" description="UNKNOWN_REFERENCE_OBLIGATION" />
   <value enum="ALLGUARANTEES" description="ALL_GUARANTEES" />
   <value enum="REFPX" description="REFERENCE_PRICE" />
   <value enum="REFPOLICY" description="REFERENCE_POLICY" />
   <value enum="SECRDLIST" description="SECURED_LIST" />
   <value enum="AVFICO" description="AVERAGE_FICO_SCORE" />
   <value enum="AVSIZE" description="AVERAGE_LOAN_SIZE" />
   <value enum="MAXBAL" description="MAXIMUM_LOAN_BALANCE" />
   <value enum="POOL" description="POOL_IDENTIFIER" />
   <value enum="ROLLTYPE" description="TYPE_OF_ROLL_TRADE" />
   <value enum="REFTRADE" description="REFERENCE_TO_ROLLING_OR_CLOSING_TRADE" />
   <value enum="REFPRIN" description="PRINCIPAL_OF_ROLLING_OR_CLOSING_TRADE" />
   <value enum="REFINT" description="INTEREST_OF_ROLLING_OR_CLOSING_TRADE" />
   <value enum="AVAILQTY" description="AVAILABLE_OFFER_QUANTITY_TO_BE_SHOWN_TO_THE_STREET" />
   <value enum="BROKERCREDIT" description="BROKER_CREDIT" />
   <value enum="INTERNALPX" description="OFFER_PRICE_TO_BE_SHOWN_TO_INTERNAL_BROKERS" />
   <value enum="INTERNALQTY" description="OFFER_QUANTITY_TO_BE_SHOWN_TO_INTERNAL_BROKERS" />
   <value enum="LEAVEQTY" description="THE_MINIMUM_RESIDUAL_OFFER_QUANTITY" />
   <value enum="MAXORDQTY" description="MAXIMUM_ORDER_SIZE" />
   <value enum="ORDRINCR" description="ORDER_QUANTITY_INCREMENT" />
   <value enum="PRIMARY" description="PRIMARY_OR_SECONDARY_MARKET_INDICATOR" />
   <value enum="SALESCREDITOVR" description="BROKER_SALES_CREDIT_OVERRIDE" />
   <value enum="TRADERCREDIT" description="TRADER_CREDIT" />
   <value enum="DISCOUNT" description="DISCOUNT_RATE" />
   <value enum="YTM" description="YIELD_TO_MATURITY" />
   <value enum="PAYOFF" description="INTEREST_PAYOFF_OF_ROLLING_OR_AMENDING_TRADE" />
   <value enum="ABS" description="ABSOLUTE_PREPAYMENT_SPEED" />
   <value enum="CPP" description="CONSTANT_PREPAYMENT_PENALTY" />
   <value enum="CPR" description="CONSTANT_PREPAYMENT_RATE" />
   <value enum="CPY" description="CONSTANT_PREPAYMENT_YIELD" />
   <value enum="HEP" description="FINAL_CPR_OF_HOME_EQUITY_PREPAYMENT_CURVE" />
   <value enum="MHP" description="PERCENT_OF_MANUFACTURED_HOUSING_PREPAYMENT_CURVE" />
   <value enum="MPR" description="MONTHLY_PREPAYMENT_RATE" />
   <value enum="PPC" description="PERCENT_OF_PROSPECTUS_PREPAYMENT_CURVE" />
   <value enum="PSA" description="PERCENT_OF_BMA_PREPAYMENT_CURVE" />
   <value enum="SMM" description="SINGLE_MONTHLY_MORTALITY" />
  </field>
  <field number="234" name="StipulationValue" type="STRING" />
  <field number="235" name="YieldType" type="STRING">
   <value enum="AFTERTAX" description="AFTER_TAX_YIELD" />
   <value enum="ANNUAL" description="ANNUAL_YIELD" />
   <value enum="ATISSUE" description="YIELD_AT_ISSUE" />
   <value enum="AVGMATURITY" description="YIELD_TO_AVERAGE_MATURITY" />
   <value enum="BOOK" description="BOOK_YIELD" />
   <value enum="CALL" description="YIELD_TO_NEXT_CALL" />
   <value enum="CHANGE" description="YIELD_CHANGE_SINCE_CLOSE" />
   <value enum="CLOSE" description="CLOSING_YIELD" />
   <value enum="COMPOUND" description="COMPOUND_YIELD" />
   <value enum="CURRENT" description="CURRENT_YIELD" />
   <value enum="GOVTEQUIV" description="GVNT_EQUIVALENT_YIELD" />
   <value enum="GROSS" description="TRUE_GROSS_YIELD" />
   <value enum="INFLATION" description="YIELD_WITH_INFLATION_ASSUMPTION" />
   <value enum="INVERSEFLOATER" description="INVERSE_FLOATER_BOND_YIELD" />
   <value enum="LASTCLOSE" description="MOST_RECENT_CLOSING_YIELD" />
   <value enum="LASTMONTH" description="CLOSING_YIELD_MOST_RECENT_MONTH" />
   <value enum="LASTQUARTER" description="CLOSING_YIELD_MOST_RECENT_QUARTER" />
   <value enum="LASTYEAR" description="CLOSING_YIELD_MOST_RECENT_YEAR" />
   <value enum="LONGAVGLIFE" description="YIELD_TO_LONGEST_AVERAGE_LIFE" />
   <value enum="MARK" description="MARK_TO_MARKET_YIELD" />
   <value enum="MATURITY" description="YIELD_TO_MATURITY" />
   <value enum="NEXTREFUND" description="YIELD_TO_NEXT_REFUND" />
   <value enum="OPENAVG" description="OPEN_AVERAGE_YIELD" />
   <value enum="PREVCLOSE" description="PREVIOUS_CLOSE_YIELD" />
   <value enum="PROCEEDS" description="PROCEEDS_YIELD" />
   <value enum="PUT" description="YIELD_TO_NEXT_PUT" />
   <value enum="SEMIANNUAL" description="SEMI_ANNUAL_YIELD" />
   <value enum="SHORTAVGLIFE" description="YIELD_TO_SHORTEST_AVERAGE_LIFE" />
   <value enum="SIMPLE" description="SIMPLE_YIELD" />
   <value enum="TAXEQUIV" description="TAX_EQUIVALENT_YIELD" />
   <value enum="TENDER" description="YIELD_TO_TENDER_DATE" />
   <value enum="TRUE" description="TRUE_YIELD" />
   <value enum="VALUE1_32" description="YIELD_VALUE_OF32NDS" />
   <value enum="WORST" description="YIELD_TO_WORST" />
  </field>
  <field number="236" name="Yield" type="PERCENTAGE" />
  <field number="237" name="TotalTakedown" type="AMT" />
  <field number="238" name="Concession" type="AMT" />
  <field number="239" name="RepoCollateralSecurityType" type="STRING" />
  <field number="240" name="RedemptionDate" type="LOCALMKTDATE" />
  <field number="241" name="UnderlyingCouponPaymentDate" type="LOCALMKTDATE" />
  <field number="242" name="UnderlyingIssueDate" type="LOCALMKTDATE" />
  <field number="243" name="UnderlyingRepoCollateralSecurityType" type="STRING" />
  <field number="244" name="UnderlyingRepurchaseTerm" type="INT" />
  <field number="245" name="UnderlyingRepurchaseRate" type="PERCENTAGE" />
  <field number="246" name="UnderlyingFactor" type="FLOAT" />
  <field number="247" name="UnderlyingRedemptionDate" type="LOCALMKTDATE" />
  <field number="248" name="LegCouponPaymentDate" type="LOCALMKTDATE" />
  <field number="249" name="LegIssueDate" type="LOCALMKTDATE" />
  <field number="250" name="LegRepoCollateralSecurityType" type="STRING" />
  <field number="251" name="LegRepurchaseTerm" type="INT" />
  <field number="252" name="LegRepurchaseRate" type="PERCENTAGE" />
  <field number="253" name="LegFactor" type="FLOAT" />
  <field number="254" name="LegRedemptionDate" type="LOCALMKTDATE" />
  <field number="255" name="CreditRating" type="STRING" />
  <field number="256" name="UnderlyingCreditRating" type="STRING" />
  <field number="257" name="LegCreditRating" type="STRING" />
  <field number="258" name="TradedFlatSwitch" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="259" name="BasisFeatureDate" type="LOCALMKTDATE" />
  <field number="260" name="BasisFeaturePrice" type="PRICE" />
  <field number="262" name="MDReqID" type="STRING" />
  <field number="263" name="SubscriptionRequestType" type="CHAR">
   <value enum="0" description="SNAPSHOT" />
   <value enum="1" description="SNAPSHOT_AND_UPDATES" />
   <value enum="2" description="DISABLE_PREVIOUS_SNAPSHOT" />
  </field>
  <field number="264" name="MarketDepth" type="INT" />
  <field number="265" name="MDUpdateType" type="INT">
   <value enum="0" description="FULL_REFRESH" />
   <value enum="1" description="INCREMENTAL_REFRESH" />
  </field>
  <field number="266" name="AggregatedBook" type="BOOLEAN">
   <value enum="Y" description="YES" />
   <value enum="N" description="NO" />
  </field>
  <field number="267" name="NoMDEntryTypes" type="NUMINGROUP" />
  <field number="268" name="NoMDEntries" type="NUMINGROUP" />
  <field number="269" name="MDEntryType" type="CHAR">
   <value enum="0" description="BID" />
   <value enum="1" description="OFFER" />
   <value enum="2" description="TRADE" />
   <value enum="3" description="INDEX_VALUE" />
   <value enum="4" description="OPENING_PRICE" />
   <value enum="5" description="CLOSING_PRICE" />
   <value enum="6" description="SETTLEMENT_PRICE" />
   <value enum="7" description="TRADING_SESSION_HIGH_PRICE" />
   <value enum="8" description="TRADING_SESSION_LOW_PRICE" />
   <value enum="9" description="VWAP" />
   <value enum="A" description="IMBALANCE" />
   <value enum="B" description="TRADE_VOLUME" />
   <value enum="C" description="OPEN_INTEREST" />
   <value enum="D" description="COMPOSITE_UNDERLYING_PRICE" />
   <value enum="E" description="SIMULATED_SELL_PRICE" />
   <value enum="F" description="SIMULATED_BUY_PRICE" />
   <value enum="G" description="MARGIN_RATE" />
   <value enum="H" description="MID_PRICE" />
   <value enum="J" description="EMPTY_BOOK" />
   <value enum="K" description="SETTLE_HIGH_PRICE" />
   <value enum="L" description="SETTLE_LOW_PRICE" />
   <value enum="M" description="PRIOR_SETTLE_PRICE" />
   <value enum="N" description="SESSION_HIGH_BID" />
   <value enum="O" description="SESSION_LOW_OFFER" />
   <value enum="P" description="EARLY_PRICES" />
   <value enum="Q" description="AUCTION_CLEARING_PRICE" />
   <value enum="S" description="SWAP_VALUE_FACTOR" />
   <value enum="R" description="DAILY_VALUE_ADJUSTMENT_FOR_LONG_POSITIONS" />
   <value enum="T" description="CUMULATIVE_VALUE_ADJUSTMENT_FOR_LONG_POSITIONS" />
   <value enum="U" description="DAILY_VALUE_ADJUSTMENT_FOR_SHORT_POSITIONS" />
   <value enum="V" description="CUMULATIVE_VALUE_ADJUSTMENT_FOR_SHORT_POSITIONS" />
   <value enum="W" description="FIXING_PRICE" />
   <value enum="X" description="CASH_RATE" />
   <value enum="Y" description="RECOVERY_RATE" />
   <value enum="Z" description="RECOVERY_RATE_FOR_LONG" />
   <value enum="a" description="RECOVERY_RATE_FOR_SHORT" />
   <value enum="b" description="MARKET_BID" />
   <value enum="c" description="MARKET_OFFER" />
   <value enum="d" description="SHORT_SALE_MIN_PRICE" />
   <value enum="e" description="PREVIOUS_CLOSING_PRICE" />
   <value enum="g" description="THRESHOLD_LIMIT_PRICE_BANDING" />
   <value enum="h" description="DAILY_FINANCING_VALUE" />
   <value enum="i" description="ACCRUED_FINANCING_VALUE" />
   <value enum="t" description="TWAP" />
  </field>
  <field number="270" name="MDEntryPx" type="PRICE" />
  <field number="271" name="MDEntrySize" type="QTY" />
  <field number="272" name="MDEntryDate" type="UTCDATEONLY" />
  <field number="273" name="MDEntryTime" type="UTCTIMEONLY" />
  <field number="274" name="TickDirection" type="CHAR">
   <value enum="0" description="PLUS_TICK" />
   <value enum="1" description="ZERO_PLUS_TICK" />
   <value enum="2" description="MINUS_TICK" />
   <value enum="3" description="ZERO_MINUS_TICK" />
  </field>
  <field number="275" name="MDMkt" type="EXCHANGE" />
  <field number="276" name="QuoteCondition" type="MULTIPLESTRINGVALUE">
   <value enum="A" description="OPEN" />
   <value enum="B" description="CLOSED" />
   <value enum="C" description="EXCHANGE_BEST" />
   <value enum="D" description="CONSOLIDATED_BEST" />
   <value enum="E" description="LOCKED" />
   <value enum="F" description="CROSSED" />
   <value enum="G" description="DEPTH" />
   <value enum="H" description="FAST_TRADING" />
   <value enum="I" description="NON_FIRM" />
   <value enum="L" description="MANUAL" />
   <value enum="J" description="OUTRIGHT_PRICE" />
   <value enum="K" description="IMPLIED_PRICE" />
   <value enum="M" description="DEPTH_ON_OFFER" />
   <value enum="N" description="DEPTH_ON_BID" />
   <value enum="O" description="CLOSING" />
   <value enum="P" description="NEWS_DISSEMINATION" />
   <value enum="Q" description="TRADING_RANGE" />
   <value enum="R" description="ORDER_INFLUX" />
   <value enum="S" description="DUE_TO_RELATED" />
   <value enum="T" description="NEWS_PENDING" />
   <value enum="U" description="ADDITIONAL_INFO" />
   <value enum="V" description="ADDITIONAL_INFO_DUE_TO_RELATED" />
   <value enum="W" description="RESUME" />
   <value enum="X" description="VIEW_OF_COMMON" />
   <value enum="Y" description="VOLUME_ALERT" />
   <value enum="Z" description="ORDER_IMBALANCE" />
   <value enum="a" description="EQUIPMENT_CHANGEOVER" />
   <value enum="b" description="NO_OPEN" />
   <value enum="c" description="REGULAR_ETH" />
   <value enum="d" description="AUTOMATIC_EXECUTION" />
   <value enum="e" description="AUTOMATIC_EXECUTION_ETH" />
   <value enum="f" description="FAST_MARKET_ETH" />
   <value enum="g" description="INACTIVE_ETH" />
   <value enum="h" description="ROTATION" />
   <value enum="i" description="ROTATION_ETH" />
   <value enum="j" description="HALT" />
   <value enum="k" description="HALT_ETH" />
   <value enum="l" description="DUE_TO_NEWS_DISSEMINATION" />
   <value enum="m" description="DUE_TO_NEWS_PENDING" />
   <value enum="n" description="TRADING_RESUME" />
   <value enum="o" description="OUT_OF_SEQUENCE" />
   <value enum="p" description="BID_SPECIALIST" />
   <value enum="q" description="OFFER_SPECIALIST" />
   <value enum="r" description="BID_OFFER_SPECIALIST" />
   <value enum="s" description="END_OF_DAY_SAM" />
   <value enum="t" description="FORBIDDEN_SAM" />
   <value enum="u" description="FROZEN_SAM" />
   <value enum="v" description="PRE_OPENING_SAM" />
   <value enum="w" description="OPENING_SAM" />
   <value enum="x" description="OPEN_SAM" />
   <value enum="y" description="SURVEILLANCE_SAM" />
   <value enum="z" description="SUSPENDED_SAM" />
   <value enum="0" description="RESERVED_SAM" />
   <value enum="1" description="NO_ACTIVE_SAM" />
   <value enum="2" description="RESTRICTED" />
   <value enum="3" description="REST_OF_BOOK_VWAP" />
   <value enum="4" description="BETTER_PRICES_IN_CONDITIONAL_ORDERS" />
   <value enum="5" description="MEDIAN_PRICE" />
   <value enum="6" description="FULL_CURVE" />
   <value enum="7" description="FLAT_CURVE" />
  </field>
  <field number="277" name="TradeCondition" type="MULTIPLESTRINGVALUE">
   <value enum="A" description="CASH" />
   <value enum="B" description="AVERAGE_PRICE_TRADE" />
   <value enum="C" description="CASH_TRADE" />
   <value enum="D" description="NEXT_DAY" />
   <value enum="E" description="OPENING" />
   <value enum="F" description="INTRADAY_TRADE_DETAIL" />
   <value enum="G" description="RULE127_TRADE" />
   <value enum="H" description="RULE155_TRADE" />
   <value enum="I" description="SOLD_LAST" />
   <value enum="J" description="NEXT_DAY_TRADE" />
   <value enum="K" description="OPENED" />
   <value enum="L" description="SELLER" />
   <value enum="M" description="SOLD" />
   <value enum="N" description="STOPPED_STOCK" />
   <value enum="P" description="IMBALANCE_MORE_BUYERS" />
   <value enum="Q" description="IMBALANCE_MORE_SELLERS" />
   <value enum="R" description="OPENING_PRICE" />
   <value enum="S" description="BARGAIN_CONDITION" />
   <value enum="T" description="CONVERTED_PRICE_INDICATOR" />
   <value enum="U" description="EXCHANGE_LAST" />
   <value enum="V" description="FINAL_PRICE_OF_SESSION" />
   <value enum="W" description="EX_PIT" />
   <value enum="X" description="CROSSED" />
   <value enum="Y" description="TRADES_RESULTING_FROM_MANUAL" />
   <value enum="Z" description="TRADES_RESULTING_FROM_INTERMARKET_SWEEP" />
   <value enum="a" description="VOLUME_ONLY" />
   <value enum="b" description="DIRECT_PLUS" />
   <value enum="c" description="ACQUISITION" />
   <value enum="d" description="BUNCHED" />
   <value enum="e" description="DISTRIBUTION" />
   <value enum="f" description="BUNCHED_SALE" />
   <value enum="g" description="SPLIT_TRADE" />
   <value enum="h" description="CANCEL_STOPPED" />
   <value enum="i" description="CANCEL_ETH" />
   <value enum="j" description="CANCEL_STOPPED_ETH" />
   <value enum="k" description="OUT_OF_SEQUENCE_ETH" />
   <value enum="l" description="CANCEL_LAST_ETH" />
   <value enum="m" description="SOLD_LAST_SALE_ETH" />
   <value enum="n" description="CANCEL_LAST" />
   <value enum="o" description="SOLD_LAST_SALE" />
   <value enum="p" description="CANCEL_OPEN" />
   <value enum="q" description="CANCEL_OPEN_ETH" />
   <value enum="r" description="OPENED_SALE_ETH" />
   <value enum="s" description="CANCEL_ONLY" />
   <value enum="t" description="CANCEL_ONLY_ETH" />
   <value enum="u" description="LATE_OPEN_ETH" />
   <value enum="v" description="AUTO_EXECUTION_ETH" />
   <value enum="w" description="REOPEN" />
   <value enum="x" description="REOPEN_ETH" />
   <value enum="y" description="ADJUSTED" />
   <value enum="z" description="ADJUSTED_ETH" />
   <value enum="AA" description="SPREAD" />
   <value enum="AB" description="SPREAD_ETH" />
   <value enum="AC" description="STRADDLE" />
   <value enum="AD" description="STRADDLE_ETH" />
   <value enum="AE" description="STOPPED" />
   <value enum="AF" description="STOPPED_ETH" />
   <value enum="AG" description="REGULAR_ETH" />
   <value enum="AH" description="COMBO" />
   <value enum="AI" description="COMBO_ETH" />
   <value enum="AJ" description="OFFICIAL_CLOSING_PRICE" />
   <value enum="AK" description="PRIOR_REFERENCE_PRICE" />
   <value enum="0" description="CANCEL" />
   <value enum="AL" description="STOPPED_SOLD_LAST" />
   <value enum="AM" description="STOPPED_OUT_OF_SEQUENCE" />
   <value enum="AN" description="OFFICIAL_CLOSING_PRICE_DUP" />
   <value enum="AO" description="CROSSED_OLD" />
   <value enum="AP" description="FAST_MARKET" />
   <value enum="AQ" description="AUTOMATIC_EXECUTION" />
   <value enum="AR" description="FORM_T" />
   <value enum="AS" description="BASKET_INDEX" />
   <value enum="AT" description="BURST_BASKET" />
   <value enum="AU" description="TRADE_THROUGH_EXEMPT" />
   <value enum="AV" description="QUOTE_SPREAD" />
   <value enum="AW" description="LAST_AUCTION_PRICE" />
   <value enum="AX" description="HIGH_PRICE" />
   <value enum="AY" description="LOW_PRICE" />
   <value enum="AZ" description="SYSTEMATIC_INTERNALISER" />
   <value enum="BA" description="AWAY_MARKET" />
   <value enum="BB" description="MIDPOINT_PRICE" />
   <value enum="BC" description="TRADED_BEFORE_ISSUE_DATE" />
   <value enum="BD" description="PREVIOUS_CLOSING_PRICE" />
   <value enum="BE" description="NATIONAL_BEST_BID_OFFER" />
   <value enum="1" description="IMPLIED_TRADE" />
   <value enum="2" description="MARKETPLACE_ENTERED_TRADE" />
   <value enum="3" description="MULTI_ASSET_CLASS_MULTILEG_TRADE" />
   <value enum="4" description="MULTILEG_TO_MULTILEG_TRADE" />
   <value enum="5" description="SHORT_SALE_MIN_PRICE" />
   <value enum="6" description="BENCHMARK" />
  </field>
  <field number="278" name="MDEntryID" type="STRING" />
  <field number="279" name="MDUpdateAction" type="CHAR">
   <value enum="0" description="NEW" />
   <value enum="1" description="CHANGE" />
   <value enum="2" description="DELETE" />
   <value enum="3" description="DELETE_THRU" />
   <value enum="4" description="DELETE_FROM" />
   <value enum="5" description="OVERLAY" />
  </field>
  <field number="280" name="MDEntryRefID" type="STRING" />
  <field number="281" name="MDReqRejReason" type="CHAR">
   <value enum="0" description="UNKNOWN_SYMBOL" />
   <value enum="1" description="DUPLICATE_MD_REQ_ID" />
   <value enum="2" description="INSUFFICIENT_BANDWIDTH" />
   <value enum="3" description="INSUFFICIENT_PERMISSIONS" />
   <value enum="4" description="UNSUPPORTED_SUBSCRIPTION_REQUEST_TYPE" />
   <value enum="5" description="UNSUPPORTED_MARKET_DEPTH" />
   <value enum="6" description="UNSUPPORTED_MD_UPDATE_TYPE" />
   <value enum="7" description="UNSUPPORTED_AGGREGATED_BOOK" />
   <value enum="8" description="UNSUPPORTED_MD_ENTRY_TYPE" />
   <value enum="9" description="UNSUPPORTED_TRADING_SESSION_ID" />
   <value enum="A" description="UNSUPPORTED_SCOPE" />
   <value enum="B" description="UNSUPPORTED_OPEN_CLOSE_SETTLE_FLAG" />
   <value enum="C" description="UNSUPPORTED_MD_IMPLICIT_DELETE" />
   <value enum="D" description="INSUFFICIENT_CREDIT" />
  </field>
  <field number="282" name="MDEntryOriginator" type="STRING" />
  <field number="283" name="LocationID" type="STRING" />
  <field number="284" name="DeskID" type="STRING" />
  <field number="285" name="DeleteReason" type="CHAR">
   <value enum="0" description="CANCELLATION" />
   <value enum="1" description="ERROR" />
  </field>
  <field number="286" name="OpenCloseSettlFlag" type="MULTIPLECHARVALUE">
   <value enum="0" description="DAILY_OPEN" />
   <value enum="1" description="SESSION_OPEN" />
   <value enum="2" description="DELIVERY_SETTLEMENT_ENTRY" />
   <value enum="3" description="EXPECTED_ENTRY" />
   <value enum="4" description="ENTRY_FROM_PREVIOUS_BUSINESS_DAY" />
   <value enum="5" description="THEORETICAL_PRICE_VALUE" />
  </field>
  <field number="287" name="SellerDays" type="INT" />
  <field number="288" name="MDEntryBuyer" type="STRING" />
  <field number="289" name="MDEntrySeller" type="STRING" />
  <field number="290" name="MDEntryPositionNo" type="INT" />
  <field number="291" name="FinancialStatus" type="MULTIPLECHARVALUE">
   <value enum="1" description="BANKRUPT" />
   <value enum="2" description="PENDING_DELISTING" />
   <value enum="3" description="RESTRICTED" />
  </field>
  <field number="292" name="CorporateAction" type="MULTIPLECHARVALUE">
   <value enum="A" description="EX_DIVIDEND" />
   <value enum="B" description="EX_DISTRIBUTION" />
   <value enum="C" description="EX_RIGHTS" />
   <value enum="D" description="NEW" />
   <value enum="E" description="EX_INTEREST" />
   <value enum="F" description="CASH_DIVIDEND" />
   <value enum="G" description="STOCK_DIVIDEND" />
   <value enum="H" description="NON_INTEGER_STOCK_SPLIT" />
   <value enum="I" description="REVERSE_STOCK_SPLIT" />
   <value enum="J" description="STANDARD_INTEGER_STOCK_SPLIT" />
   <value enum="K" description="POSITION_CONSOLIDATION" />
   <value enum="L" description="LIQUIDATION_REORGANIZATION" />
   <value enum="M" description="MERGER_REORGANIZATION" />
   <value enum="N" description="RIGHTS_OFFERING" />
   <value enum="O" description="SHAREHOLDER_MEETING" />
   <value enum="P" description="SPINOFF" />
   <value enum="Q" description="TENDER_OFFER" />
   <value enum="R" description="WARRANT" />
   <value enum="S" description="SPECIAL_ACTION" />
   <value enum="T" description="SYMBOL_CONVERSION" />
   <value enum="U" description="CUSIP" />
   <value enum="V" description="LEAP_ROLLOVER" />
   <value enum="W" description="SUCCESSION_EVENT" />
  </field>
  <field number="293" name="DefBidSize" type="QTY" />
  <field number="294" name="DefOfferSize" type="QTY" />
  <field number="295" name="NoQuoteEntries" type="NUMINGROUP" />
  <field number="296" name="NoQuoteSets" type="NUMINGROUP" />
  <field number="297" name="QuoteStatus" type="INT">
   <value enum="0" description="ACCEPTED" />
   <value enum="1" description="CANCEL_FOR_SYMBOL" />
   <value enum="2" description="CANCELED_FOR_SECURITY_TYPE" />
   <value enum="3" description="CANCELED_FOR_UNDERLYING" />
   <value enum="4" description="CANCELED_ALL" />
   <value enum="5" description="REJECTED" />
   <value enum="6" description="REMOVED_FROM_MARKET" />
   <value enum="7" description="EXPIRED" />
   <value enum="8" description="QUERY" />
   <value enum="9" description="QUOTE_NOT_FOUND" />
   <value enum="10" description="PENDING" />
   <value enum="11" description="PASS" />
   <value enum="12" description="LOCKED_MARKET_WARNING" />
   <value enum="13" description="CROSS_MARKET_WARNING" />
   <value enum="14" description="CANCELED_DUE_TO_LOCK_MARKET" />
   <value enum="15" description="CANCELED_DUE_TO_CROSS_MARKET" />
   <value enum="16" description="ACTIVE" />
   <value enum="17" description="CANCELED" />
   <value enum="18" description="UNSOLICITED_QUOTE_REPLENISHMENT" />
   <value enum="19" description="PENDING_END_TRADE" />
   <value enum="20" description="TOO_LATE_TO_END" />
   <value enum="21" description="TRADED" />
   <value enum="22" description="TRADED_AND_REMOVED" />
   <value enum="23" description="CONTRACT_TERMINATES" />
  </field>
  <field number="298" name="QuoteCancelType" type="INT">
   <value enum="1" description="CANCEL_FOR_ONE_OR_MORE_SECURITIES" />
   <value enum="2" description="CANCEL_FOR_SECURITY_TYPE" />
   <value enum="3" description="CANCEL_FOR_UNDERLYING_SECURITY" />
   <value enum="4" description="CANCEL_ALL_QUOTES" />
   <value enum="5" description="CANCEL_SPECIFIED_SINGLE_QUOTE" />
   <value enum="6" description="CANCEL_BY_TYPE_OF_QUOTE" />
   <value enum="7" description="CANCEL_FOR_SECURITY_ISSUER" />
   <value enum="8" description="CANCEL_FOR_ISSUER_OF_UNDERLYING_SECURITY" />
  </field>
  <field number="299" name="QuoteEntryID" type="STRING" />
  <field number="300" name="QuoteRejectReason" type="INT">
   <value enum="1" description="UNKNOWN_SYMBOL" />
   <value enum="2" description="EXCHANGE" />
   <value enum="3" description="QUOTE_REQUEST_EXCEEDS_LIMIT" />
   <value enum="4" description="TOO_LATE_TO_ENTER" />
   <value enum="5" description="UNKNOWN_QUOTE" />
   <value enum="6" description="DUPLICATE_QUOTE" />
   <value enum="7" description="INVALID_BID" />
   <value enum="8" description="INVALID_PRICE" />
   <value enum="9" description="NOT_AUTHORIZED_TO_QUOTE_SECURITY" />
   <value enum="10" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND" />
   <value enum="11" description="QUOTE_LOCKED" />
   <value enum="12" description="INVALID_OR_UNKNOWN_SECURITY_ISSUER" />
   <value enum="13" description="INVALID_OR_UNKNOWN_ISSUER_OF_UNDERLYING_SECURITY" />
   <value enum="14" description="NOTIONAL_VALUE_EXCEEDS_THRESHOLD" />
   <value enum="15" description="PRICE_EXCEEDS_CURRENT_PRICE_BAND_DEPR" />
   <value enum="16" description="REFERENCE_PRICE_NOT_AVAILABLE" />
   <value enum="17" description="INSUFFICIENT_CREDIT_LIMIT" />
   <value enum="18" description="EXCEEDED_CLIP_SIZE_LIMIT" />
   <value enum="19" description="EXCEEDED_MAX_NOTIONAL_ORDER_AMT" />
   <value enum="20" description="EXCEEDED_DV01_PV01_LIMIT" />
   <value enum="21" description="EXCEEDED_CS01_LIMIT" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="301" name="QuoteResponseLevel" type="INT">
   <value enum="0" description="NO_ACKNOWLEDGEMENT" />
   <value enum="1" description="ACKNOWLEDGE_ONLY_NEGATIVE_OR_ERRONEOUS_QUOTES" />
   <value enum="2" description="ACKNOWLEDGE_EACH_QUOTE_MESSAGE" />
   <value enum="3" description="SUMMARY_ACKNOWLEDGEMENT" />
  </field>
  <field number="302" name="QuoteSetID" type="STRING" />
  <field number="303" name="QuoteRequestType" type="INT">
   <value enum="1" description="MANUAL" />
   <value enum="2" description="AUTOMATIC" />
   <value enum="3" description="CONFIRM_QUOTE" />
  </field>
  <field number="304" name="TotNoQuoteEntries" type="INT" />
  <field number="305" name="UnderlyingSecurityIDSource" type="STRING" />
  <field number="306" name="UnderlyingIssuer" type="STRING" />
  <field number="307" name="UnderlyingSecurityDesc" type="STRING" />
  <field number="308" name="UnderlyingSecurityExchange" type="EXCHANGE" />
  <field number="309" name="UnderlyingSecurityID" type="STRING" />
  <field number="310" name="UnderlyingSecurityType" type="STRING" />
  <field number="311" name="UnderlyingSymbol" type="STRING" />
  <field number="312" name="UnderlyingSymbolSfx" type="STRING" />
  <field number="313" name="UnderlyingMaturityMonthYear" type="MONTHYEAR" />
  <field number="315" name="UnderlyingPutOrCall" type="INT" />
  <field number="316" name="UnderlyingStrikePrice" type="PRICE" />
  <field number="317" name="UnderlyingOptAttribute" type="CHAR" />
  <field number="318" name="UnderlyingCurrency" type="CURRENCY" />
  <field number="320" name="SecurityReqID" type="STRING" />
  <field number="321" name="SecurityRequestType" type="INT">
   <value enum="0" description="REQUEST_SECURITY_IDENTITY_AND_SPECIFICATIONS" />
   <value enum="1" description="REQUEST_SECURITY_IDENTITY_FOR_SPECIFICATIONS" />
   <value enum="2" description="REQUEST_LIST_SECURITY_TYPES" />
   <value enum="3" description="REQUEST_LIST_SECURITIES" />
   <value enum="4" description="SYMBOL" />
   <value enum="5" description="SECURITY_TYPE_AND_OR_CFI_CODE" />
   <value enum="6" description="PRODUCT" />
   <value enum="7" description="TRADING_SESSION_ID" />
   <value enum="8" description="ALL_SECURITIES" />
   <value enum="9" description="MARKET_ID_OR_MARKET_ID" />
  </field>
  <field number="322" name="SecurityResponseID" type="STRING" />
  <field number="323" name="SecurityResponseType" type="INT">
   <value enum="1" description="ACCEPT_AS_IS" />
   <value enum="2" description="ACCEPT_WITH_REVISIONS" />
   <value enum="3" description="LIST_OF_SECURITY_TYPES_RETURNED_PER_REQUEST" />
   <value enum="4" description="LIST_OF_SECURITIES_RETURNED_PER_REQUEST" />
   <value enum="5" description="REJECT_SECURITY_PROPOSAL" />
   <value enum="6" description="CANNOT_MATCH_SELECTION_CRITERIA" />
  </field>
  <field number="324" name="SecurityStatusReqID" type="STRING" />
  <field number="325" name="UnsolicitedIndicator" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="326" name="SecurityTradingStatus" type="INT">
   <value enum="1" description="OPENING_DELAY" />
   <value enum="2" description="TRADING_HALT" />
   <value enum="3" description="RESUME" />
   <value enum="4" description="NO_OPEN" />
   <value enum="5" description="PRICE_INDICATION" />
   <value enum="6" description="TRADING_RANGE_INDICATION" />
   <value enum="7" description="MARKET_IMBALANCE_BUY" />
   <value enum="8" description="MARKET_IMBALANCE_SELL" />
   <value enum="9" description="MARKET_ON_CLOSE_IMBALANCE_BUY" />
   <value enum="10" description="MARKET_ON_CLOSE_IMBALANCE_SELL" />
   <value enum="12" description="NO_MARKET_IMBALANCE" />
   <value enum="13" description="NO_MARKET_ON_CLOSE_IMBALANCE" />
   <value enum="14" description="ITS_PRE_OPENING" />
   <value enum="15" description="NEW_PRICE_INDICATION" />
   <value enum="16" description="TRADE_DISSEMINATION_TIME" />
   <value enum="17" description="READY_TO_TRADE" />
   <value enum="18" description="NOT_AVAILABLE_FOR_TRADING" />
   <value enum="19" description="NOT_TRADED_ON_THIS_MARKET" />
   <value enum="20" description="UNKNOWN_OR_INVALID" />
   <value enum="21" description="PRE_OPEN" />
   <value enum="22" description="OPENING_ROTATION" />
   <value enum="23" description="FAST_MARKET" />
   <value enum="24" description="PRE_CROSS" />
   <value enum="25" description="CROSS" />
   <value enum="26" description="POST_CLOSE" />
   <value enum="27" description="NO_CANCEL" />
  </field>
  <field number="327" name="HaltReasonInt" type="INT">
   <value enum="0" description="NEWS_DISSEMINATION" />
   <value enum="1" description="ORDER_INFLUX" />
   <value enum="2" description="ORDER_IMBALANCE" />
   <value enum="3" description="ADDITIONAL_INFORMATION" />
   <value enum="4" description="NEWS_PENDING" />
   <value enum="5" description="EQUIPMENT_CHANGEOVER" />
  </field>
  <field number="328" name="InViewOfCommon" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="329" name="DueToRelated" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="330" name="BuyVolume" type="QTY" />
  <field number="331" name="SellVolume" type="QTY" />
  <field number="332" name="HighPx" type="PRICE" />
  <field number="333" name="LowPx" type="PRICE" />
  <field number="334" name="Adjustment" type="INT">
   <value enum="1" description="CANCEL" />
   <value enum="2" description="ERROR" />
   <value enum="3" description="CORRECTION" />
  </field>
  <field number="335" name="TradSesReqID" type="STRING" />
  <field number="336" name="TradingSessionID" type="STRING">
   </field>
  <field number="337" name="ContraTrader" type="STRING" />
  <field number="338" name="TradSesMethod" type="INT">
   <value enum="1" description="ELECTRONIC" />
   <value enum="2" description="OPEN_OUTCRY" />
   <value enum="3" description="TWO_PARTY" />
   <value enum="4" description="VOICE" />
  </field>
  <field number="339" name="TradSesMode" type="INT">
   <value enum="1" description="TESTING" />
   <value enum="2" description="SIMULATED" />
   <value enum="3" description="PRODUCTION" />
  </field>
  <field number="340" name="TradSesStatus" type="INT">
   <value enum="0" description="UNKNOWN" />
   <value enum="1" description="HALTED" />
   <value enum="2" description="OPEN" />
   <value enum="3" description="CLOSED" />
   <value enum="4" description="PRE_OPEN" />
   <value enum="5" description="PRE_CLOSE" />
   <value enum="6" description="REQUEST_REJECTED" />
  </field>
  <field number="341" name="TradSesStartTime" type="UTCTIMESTAMP" />
  <field number="342" name="TradSesOpenTime" type="UTCTIMESTAMP" />
  <field number="343" name="TradSesPreCloseTime" type="UTCTIMESTAMP" />
  <field number="344" name="TradSesCloseTime" type="UTCTIMESTAMP" />
  <field number="345" name="TradSesEndTime" type="UTCTIMESTAMP" />
  <field number="346" name="NumberOfOrders" type="INT" />
  <field number="348" name="EncodedIssuerLen" type="LENGTH" />
  <field number="349" name="EncodedIssuer" type="STRING" />
  <field number="350" name="EncodedSecurityDescLen" type="LENGTH" />
  <field number="351" name="EncodedSecurityDesc" type="STRING" />
  <field number="354" name="EncodedTextLen" type="LENGTH" />
  <field number="355" name="EncodedText" type="STRING" />
  <field number="358" name="EncodedHeadlineLen" type="LENGTH" />
  <field number="359" name="EncodedHeadline" type="STRING" />
  <field number="362" name="EncodedUnderlyingIssuerLen" type="LENGTH" />
  <field number="363" name="EncodedUnderlyingIssuer" type="STRING" />
  <field number="364" name="EncodedUnderlyingSecurityDescLen" type="LENGTH" />
  <field number="365" name="EncodedUnderlyingSecurityDesc" type="STRING" />
  <field number="367" name="QuoteSetValidUntilTime" type="UTCTIMESTAMP" />
  <field number="368" name="QuoteEntryRejectReason" type="INT" />
  <field number="372" name="RefMsgType" type="STRING" />
  <field number="375" name="ContraBroker" type="STRING" />
  <field number="376" name="ComplianceID" type="STRING" />
  <field number="377" name="SolicitedFlag" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="378" name="ExecRestatementReason" type="INT">
   <value enum="0" description="GT_CORPORATE_ACTION" />
   <value enum="1" description="GT_RENEWAL" />
   <value enum="2" description="VERBAL_CHANGE" />
   <value enum="3" description="REPRICING_OF_ORDER" />
   <value enum="4" description="BROKER_OPTION" />
   <value enum="5" description="PARTIAL_DECLINE_OF_ORDER_QTY" />
   <value enum="6" description="CANCEL_ON_TRADING_HALT" />
   <value enum="7" description="CANCEL_ON_SYSTEM_FAILURE" />
   <value enum="8" description="MARKET" />
   <value enum="9" description="CANCELED" />
   <value enum="10" description="WAREHOUSE_RECAP" />
   <value enum="11" description="PEG_REFRESH" />
   <value enum="12" description="CANCEL_ON_CONNECTION_LOSS" />
   <value enum="13" description="CANCEL_ON_LOGOUT" />
   <value enum="14" description="ASSIGN_TIME_PRIORITY" />
   <value enum="15" description="CANCELLED_FOR_TRADE_PRICE_VIOLATION" />
   <value enum="16" description="CANCELLED_FOR_CROSS_IMBALANCE" />
   <value enum="17" description="CXLD_SMP" />
   <value enum="18" description="CXLD_SMP_AGGRESSIVE" />
   <value enum="19" description="CXLD_SMP_PASSIVE" />
   <value enum="20" description="CXLD_SMP_AGGRESSIVE_PASSIVE" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="379" name="BusinessRejectRefID" type="STRING" />
  <field number="380" name="BusinessRejectReason" type="INT">
   <value enum="0" description="OTHER" />
   <value enum="1" description="UNKNOWN_ID" />
   <value enum="2" description="UNKNOWN_SECURITY" />
   <value enum="3" description="UNSUPPORTED_MESSAGE_TYPE" />
   <value enum="4" description="APPLICATION_NOT_AVAILABLE" />
   <value enum="5" description="CONDITIONALLY_REQUIRED_FIELD_MISSING" />
   <value enum="6" description="NOT_AUTHORIZED" />
   <value enum="7" description="DELIVER_TO_FIRM_NOT_AVAILABLE_AT_THIS_TIME" />
   <value enum="8" description="THROTTLE_LIMIT_EXCEEDED" />
   <value enum="9" description="THROTTLE_LIMIT_EXCEEDED_SESSION_DISCONNECTED" />
   <value enum="10" description="THROTTLED_MESSAGES_REJECTED_ON_REQUEST" />
   <value enum="18" description="INVALID_PRICE_INCREMENT" />
  </field>
  <field number="381" name="GrossTradeAmt" type="AMT" />
  <field number="382" name="NoContraBrokers" type="NUMINGROUP" />
  <field number="386" name="NoTradingSessions" type="NUMINGROUP" />
  <field number="387" name="TotalVolumeTraded" type="QTY" />
  <field number="388" name="DiscretionInst" type="CHAR">
   <value enum="0" description="RELATED_TO_DISPLAYED_PRICE" />
   <value enum="1" description="RELATED_TO_MARKET_PRICE" />
   <value enum="2" description="RELATED_TO_PRIMARY_PRICE" />
   <value enum="3" description="RELATED_TO_LOCAL_PRIMARY_PRICE" />
   <value enum="4" description="RELATED_TO_MIDPOINT_PRICE" />
   <value enum="5" description="RELATED_TO_LAST_TRADE_PRICE" />
   <value enum="6" description="RELATED_TO_VWAP" />
   <value enum="7" description="AVERAGE_PRICE_GUARANTEE" />
  </field>
  <field number="389" name="DiscretionOffsetValue" type="FLOAT" />
  <field number="390" name="BidID" type="STRING" />
  <field number="393" name="TotNoRelatedSym" type="INT" />
  <field number="423" name="PriceType" type="INT">
   <value enum="1" description="PERCENTAGE" />
   <value enum="2" description="PER_UNIT" />
   <value enum="3" description="FIXED_AMOUNT" />
   <value enum="4" description="DISCOUNT" />
   <value enum="5" description="PREMIUM" />
   <value enum="6" description="SPREAD" />
   <value enum="7" description="TED_PRICE" />
   <value enum="8" description="TED_YIELD" />
   <value enum="9" description="YIELD" />
   <value enum="10" description="FIXED_CABINET_TRADE_PRICE" />
   <value enum="11" description="VARIABLE_CABINET_TRADE_PRICE" />
   <value enum="12" description="PRICE_SPREAD" />
   <value enum="13" description="PRODUCT_TICKS_IN_HALVES" />
   <value enum="14" description="PRODUCT_TICKS_IN_FOURTHS" />
   <value enum="15" description="PRODUCT_TICKS_IN_EIGHTHS" />
   <value enum="16" description="PRODUCT_TICKS_IN_SIXTEENTHS" />
   <value enum="17" description="PRODUCT_TICKS_IN_THIRTY_SECONDS" />
   <value enum="18" description="PRODUCT_TICKS_IN_SIXTY_FOURTHS" />
   <value enum="19" description="PRODUCT_TICKS_IN_ONE_TWENTY_EIGHTHS" />
   <value enum="20" description="NORMAL_RATE_REPRESENTATION" />
   <value enum="21" description="INVERSE_RATE_REPRESENTATION" />
   <value enum="22" description="BASIS_POINTS" />
   <value enum="23" description="UPFRONT_POINTS" />
   <value enum="24" description="INTEREST_RATE" />
   <value enum="25" description="PERCENTAGE_NOTIONAL" />
  </field>
  <field number="424" name="DayOrderQty" type="QTY" />
  <field number="425" name="DayCumQty" type="QTY" />
  <field number="426" name="DayAvgPx" type="PRICE" />
  <field number="427" name="GTBookingInst" type="INT">
   <value enum="0" description="BOOK_OUT_ALL_TRADES_ON_DAY_OF_EXECUTION" />
   <value enum="1" description="ACCUMULATE_UNTIL_FILLED_OR_EXPIRED" />
   <value enum="2" description="ACCUMULATE_UNTIL_VERBALLY_NOTIFIED_OTHERWISE" />
  </field>
  <field number="432" name="ExpireDate" type="LOCALMKTDATE" />
  <field number="434" name="CxlRejResponseTo" type="CHAR">
   <value enum="1" description="ORDER_CANCEL_REQUEST" />
   <value enum="2" description="ORDER_CANCEL_REPLACE_REQUEST" />
  </field>
  <field number="435" name="UnderlyingCouponRate" type="PERCENTAGE" />
  <field number="436" name="UnderlyingContractMultiplier" type="FLOAT" />
  <field number="437" name="ContraTradeQty" type="QTY" />
  <field number="438" name="ContraTradeTime" type="UTCTIMESTAMP" />
  <field number="442" name="MultiLegReportingType" type="CHAR">
   <value enum="1" description="SINGLE_SECURITY" />
   <value enum="2" description="INDIVIDUAL_LEG_OF_A_MULTI_LEG_SECURITY" />
   <value enum="3" description="MULTI_LEG_SECURITY" />
  </field>
  <field number="443" name="StrikeTime" type="UTCTIMESTAMP" />
  <field number="447" name="PartyIDSource" type="CHAR">
   <value enum="6" description="UK_NATIONAL_INSURANCE_OR_PENSION_NUMBER" />
   <value enum="7" description="US_SOCIAL_SECURITY_NUMBER" />
   <value enum="8" description="US_EMPLOYER_OR_TAX_ID_NUMBER" />
   <value enum="9" description="AUSTRALIAN_BUSINESS_NUMBER" />
   <value enum="A" description="AUSTRALIAN_TAX_FILE_NUMBER" />
   <value enum="J" description="TAX_ID" />
   <value enum="1" description="KOREAN_INVESTOR_ID" />
   <value enum="2" description="TAIWANESE_FOREIGN_INVESTOR_ID" />
   <value enum="3" description="TAIWANESE_TRADING_ACCT" />
   <value enum="4" description="MALAYSIAN_CENTRAL_DEPOSITORY" />
   <value enum="5" description="CHINESE_INVESTOR_ID" />
   <value enum="I" description="ISITC_ACRONYM" />
   <value enum="B" description="BIC" />
   <value enum="C" description="GENERAL_IDENTIFIER" />
   <value enum="D" description="PROPRIETARY" />
   <value enum="E" description="ISO_COUNTRY_CODE" />
   <value enum="F" description="SETTLEMENT_ENTITY_LOCATION" />
   <value enum="G" description="MIC" />
   <value enum="H" description="CSD_PARTICIPANT" />
   <value enum="K" description="AUSTRALIAN_COMPANY_NUMBER" />
   <value enum="L" description="AUSTRALIAN_REGISTERED_BODY_NUMBER" />
   <value enum="M" description="CFTC_REPORTING_FIRM_IDENTIFIER" />
   <value enum="N" description="LEGAL_ENTITY_IDENTIFIER" />
   <value enum="O" description="INTERIM_IDENTIFIER" />
   <value enum="P" description="SHORT_CODE_IDENTIFIER" />
   <value enum="Q" description="NATIONAL_ID_NATURAL_PERSON" />
   <value enum="R" description="INDIA_PERMANENT_ACCOUNT_NUMBER" />
   <value enum="S" description="FDID" />
   <value enum="T" description="SPSAID" />
   <value enum="U" description="MASTER_SPSAID" />
  </field>
  <field number="448" name="PartyID" type="STRING" />
  <field number="451" name="NetChgPrevDay" type="PRICEOFFSET" />
  <field number="452" name="PartyRole" type="INT">
   <value enum="1" description="EXECUTING_FIRM" />
   <value enum="2" description="BROKER_OF_CREDIT" />
   <value enum="3" description="CLIENT_ID" />
   <value enum="4" description="CLEARING_FIRM" />
   <value enum="5" description="INVESTOR_ID" />
   <value enum="6" description="INTRODUCING_FIRM" />
   <value enum="7" description="ENTERING_FIRM" />
   <value enum="8" description="LOCATE" />
   <value enum="9" description="FUND_MANAGER_CLIENT_ID" />
   <value enum="10" description="SETTLEMENT_LOCATION" />
   <value enum="11" description="ORDER_ORIGINATION_TRADER" />
   <value enum="12" description="EXECUTING_TRADER" />
   <value enum="13" description="ORDER_ORIGINATION_FIRM" />
   <value enum="14" description="GIVEUP_CLEARING_FIRM_DEPR" />
   <value enum="15" description="CORRESPONDANT_CLEARING_FIRM" />
   <value enum="16" description="EXECUTING_SYSTEM" />
   <value enum="17" description="CONTRA_FIRM" />
   <value enum="18" description="CONTRA_CLEARING_FIRM" />
   <value enum="19" description="SPONSORING_FIRM" />
   <value enum="20" description="UNDERLYING_CONTRA_FIRM" />
   <value enum="21" description="CLEARING_ORGANIZATION" />
   <value enum="22" description="EXCHANGE" />
   <value enum="24" description="CUSTOMER_ACCOUNT" />
   <value enum="25" description="CORRESPONDENT_CLEARING_ORGANIZATION" />
   <value enum="26" description="CORRESPONDENT_BROKER" />
   <value enum="27" description="BUYER" />
   <value enum="28" description="CUSTODIAN" />
   <value enum="29" description="INTERMEDIARY" />
   <value enum="30" description="AGENT" />
   <value enum="31" description="SUB_CUSTODIAN" />
   <value enum="32" description="BENEFICIARY" />
   <value enum="33" description="INTERESTED_PARTY" />
   <value enum="34" description="REGULATORY_BODY" />
   <value enum="35" description="LIQUIDITY_PROVIDER" />
   <value enum="36" description="ENTERING_TRADER" />
   <value enum="37" description="CONTRA_TRADER" />
   <value enum="38" description="POSITION_ACCOUNT" />
   <value enum="39" description="CONTRA_INVESTOR_ID" />
   <value enum="40" description="TRANSFER_TO_FIRM" />
   <value enum="41" description="CONTRA_POSITION_ACCOUNT" />
   <value enum="42" description="CONTRA_EXCHANGE" />
   <value enum="43" description="INTERNAL_CARRY_ACCOUNT" />
   <value enum="44" description="ORDER_ENTRY_OPERATOR_ID" />
   <value enum="45" description="SECONDARY_ACCOUNT_NUMBER" />
   <value enum="46" description="FOREIGN_FIRM" />
   <value enum="47" description="THIRD_PARTY_ALLOCATION_FIRM" />
   <value enum="48" description="CLAIMING_ACCOUNT" />
   <value enum="49" description="ASSET_MANAGER" />
   <value enum="50" description="PLEDGOR_ACCOUNT" />
   <value enum="51" description="PLEDGEE_ACCOUNT" />
   <value enum="52" description="LARGE_TRADER_REPORTABLE_ACCOUNT" />
   <value enum="53" description="TRADER_MNEMONIC" />
   <value enum="54" description="SENDER_LOCATION" />
   <value enum="55" description="SESSION_ID" />
   <value enum="56" description="ACCEPTABLE_COUNTERPARTY" />
   <value enum="57" description="UNACCEPTABLE_COUNTERPARTY" />
   <value enum="58" description="ENTERING_UNIT" />
   <value enum="59" description="EXECUTING_UNIT" />
   <value enum="60" description="INTRODUCING_BROKER" />
   <value enum="61" description="QUOTE_ORIGINATOR" />
   <value enum="62" description="REPORT_ORIGINATOR" />
   <value enum="63" description="SYSTEMATIC_INTERNALISER" />
   <value enum="64" description="MULTILATERAL_TRADING_FACILITY" />
   <value enum="65" description="REGULATED_MARKET" />
   <value enum="66" description="MARKET_MAKER" />
   <value enum="67" description="INVESTMENT_FIRM" />
   <value enum="68" description="HOST_COMPETENT_AUTHORITY" />
   <value enum="69" description="HOME_COMPETENT_AUTHORITY" />
   <value enum="70" description="COMPETENT_AUTHORITY_LIQUIDITY" />
   <value enum="71" description="COMPETENT_AUTHORITY_TRANSACTION_VENUE" />
   <value enum="72" description="REPORTING_INTERMEDIARY" />
   <value enum="73" description="EXECUTION_VENUE" />
   <value enum="74" description="MARKET_DATA_ENTRY_ORIGINATOR" />
   <value enum="75" description="LOCATION_ID" />
   <value enum="76" description="DESK_ID" />
   <value enum="77" description="MARKET_DATA_MARKET" />
   <value enum="78" description="ALLOCATION_ENTITY" />
   <value enum="79" description="PRIME_BROKER" />
   <value enum="80" description="STEP_OUT_FIRM" />
   <value enum="81" description="BROKER_CLEARING_ID" />
   <value enum="82" description="CENTRAL_REGISTRATION_DEPOSITORY" />
   <value enum="83" description="CLEARING_ACCOUNT" />
   <value enum="84" description="ACCEPTABLE_SETTLING_COUNTERPARTY" />
   <value enum="85" description="UNACCEPTABLE_SETTLING_COUNTERPARTY" />
   <value enum="86" description="CLS_MEMBER_BANK" />
   <value enum="87" description="IN_CONCERT_GROUP" />
   <value enum="88" description="IN_CONCERT_CONTROLLING_ENTITY" />
   <value enum="89" description="LARGE_POSITIONS_REPORTING_ACCOUNT" />
   <value enum="90" description="SETTLEMENT_FIRM" />
   <value enum="91" description="SETTLEMENT_ACCOUNT" />
   <value enum="92" description="REPORTING_MARKET_CENTER" />
   <value enum="93" description="RELATED_REPORTING_MARKET_CENTER" />
   <value enum="94" description="AWAY_MARKET" />
   <value enum="95" description="GIVEUP_TRADING_FIRM" />
   <value enum="96" description="TAKEUP_TRADING_FIRM" />
   <value enum="97" description="GIVEUP_CLEARING_FIRM" />
   <value enum="98" description="TAKEUP_CLEARING_FIRM" />
   <value enum="99" description="ORIGINATING_MARKET" />
   <value enum="100" description="MARGIN_ACCOUNT" />
   <value enum="101" description="COLLATERAL_ASSET_ACCOUNT" />
   <value enum="102" description="DATA_REPOSITORY" />
   <value enum="103" description="CALCULATION_AGENT" />
   <value enum="104" description="EXERCISE_NOTICE_SENDER" />
   <value enum="105" description="EXERCISE_NOTICE_RECEIVER" />
   <value enum="106" description="RATE_REFERENCE_BANK" />
   <value enum="107" description="CORRESPONDENT" />
   <value enum="109" description="BENEFICIARY_BANK" />
   <value enum="110" description="BORROWER" />
   <value enum="111" description="PRIMARY_OBLIGATOR" />
   <value enum="112" description="GUARANTOR" />
   <value enum="113" description="EXCLUDED_REFERENCE_ENTITY" />
   <value enum="114" description="DETERMINING_PARTY" />
   <value enum="115" description="HEDGING_PARTY" />
   <value enum="116" description="REPORTING_ENTITY" />
   <value enum="117" description="SALES_PERSON" />
   <value enum="118" description="OPERATOR" />
   <value enum="119" description="CSD" />
   <value enum="120" description="ICSD" />
   <value enum="121" description="TRADING_SUB_ACCOUNT" />
   <value enum="122" description="INVESTMENT_DECISION_MAKER" />
   <value enum="123" description="PUBLISHING_INTERMEDIARY" />
   <value enum="124" description="CSD_PARTICIPANT" />
   <value enum="125" description="ISSUER" />
   <value enum="126" description="CONTRA_CUSTOMER_ACCOUNT" />
   <value enum="127" description="CONTRA_INVESTMENT_DECISION_MAKER" />
  </field>
  <field number="453" name="NoPartyIDs" type="NUMINGROUP" />
  <field number="454" name="NoSecurityAltID" type="NUMINGROUP" />
  <field number="455" name="SecurityAltID" type="STRING" />
  <field number="456" name="SecurityAltIDSource" type="STRING" />
  <field number="457" name="NoUnderlyingSecurityAltID" type="NUMINGROUP" />
  <field number="458" name="UnderlyingSecurityAltID" type="STRING" />
  <field number="459" name="UnderlyingSecurityAltIDSource" type="STRING" />
  <field number="460" name="Product" type="INT">
   <value enum="1" description="AGENCY" />
   <value enum="2" description="COMMODITY" />
   <value enum="3" description="CORPORATE" />
   <value enum="4" description="CURRENCY" />
   <value enum="5" description="EQUITY" />
   <value enum="6" description="GOVERNMENT" />
   <value enum="7" description="INDEX" />
   <value enum="8" description="LOAN" />
   <value enum="9" description="MONEYMARKET" />
   <value enum="10" description="MORTGAGE" />
   <value enum="11" description="MUNICIPAL" />
   <value enum="12" description="OTHER" />
   <value enum="13" description="FINANCING" />
  </field>
  <field number="461" name="CFICode" type="STRING" />
  <field number="462" name="UnderlyingProduct" type="INT" />
  <field number="463" name="UnderlyingCFICode" type="STRING" />
  <field number="467" name="IndividualAllocID" type="STRING" />
  <field number="468" name="RoundingDirection" type="CHAR">
   <value enum="0" description="ROUND_TO_NEAREST" />
   <value enum="1" description="ROUND_DOWN" />
   <value enum="2" description="ROUND_UP" />
  </field>
  <field number="469" name="RoundingModulus" type="FLOAT" />
  <field number="470" name="CountryOfIssue" type="COUNTRY" />
  <field number="471" name="StateOrProvinceOfIssue" type="STRING" />
  <field number="472" name="LocaleOfIssue" type="STRING" />
  <field number="479" name="CommCurrency" type="CURRENCY" />
  <field number="480" name="CancellationRights" type="CHAR">
   <value enum="Y" description="YES" />
   <value enum="N" description="NO_EXECUTION_ONLY" />
   <value enum="M" description="NO_WAIVER_AGREEMENT" />
   <value enum="O" description="NO_INSTITUTIONAL" />
  </field>
  <field number="481" name="MoneyLaunderingStatus" type="CHAR">
   <value enum="Y" description="PASSED" />
   <value enum="N" description="NOT_CHECKED" />
   <value enum="1" description="EXEMPT_BELOW_LIMIT" />
   <value enum="2" description="EXEMPT_MONEY_TYPE" />
   <value enum="3" description="EXEMPT_AUTHORISED" />
  </field>
  <field number="483" name="TransBkdTime" type="UTCTIMESTAMP" />
  <field number="484" name="ExecPriceType" type="CHAR">
   <value enum="B" description="BID_PRICE" />
   <value enum="C" description="CREATION_PRICE" />
   <value enum="D" description="CREATION_PRICE_PLUS_ADJUSTMENT_PERCENT" />
   <value enum="E" description="CREATION_PRICE_PLUS_ADJUSTMENT_AMOUNT" />
   <value enum="O" description="OFFER_PRICE" />
   <value enum="P" description="OFFER_PRICE_MINUS_ADJUSTMENT_PERCENT" />
   <value enum="Q" description="OFFER_PRICE_MINUS_ADJUSTMENT_AMOUNT" />
   <value enum="S" description="SINGLE_PRICE" />
  </field>
  <field number="485" name="ExecPriceAdjustment" type="FLOAT" />
  <field number="494" name="Designation" type="STRING" />
  <field number="497" name="FundRenewWaiv" type="CHAR">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="513" name="RegistID" type="STRING" />
  <field number="515" name="ExecValuationPoint" type="UTCTIMESTAMP" />
  <field number="516" name="OrderPercent" type="PERCENTAGE" />
  <field number="518" name="NoContAmts" type="NUMINGROUP" />
  <field number="519" name="ContAmtType" type="INT">
   <value enum="1" description="COMMISSION_AMOUNT" />
   <value enum="2" description="COMMISSION_PERCENT" />
   <value enum="3" description="INITIAL_CHARGE_AMOUNT" />
   <value enum="4" description="INITIAL_CHARGE_PERCENT" />
   <value enum="5" description="DISCOUNT_AMOUNT" />
   <value enum="6" description="DISCOUNT_PERCENT" />
   <value enum="7" description="DILUTION_LEVY_AMOUNT" />
   <value enum="8" description="DILUTION_LEVY_PERCENT" />
   <value enum="9" description="EXIT_CHARGE_AMOUNT" />
   <value enum="10" description="EXIT_CHARGE_PERCENT" />
   <value enum="11" description="FUND_BASED_RENEWAL_COMMISSION_PERCENT" />
   <value enum="12" description="PROJECTED_FUND_VALUE" />
   <value enum="13" description="FUND_BASED_RENEWAL_COMMISSION_ON_ORDER" />
   <value enum="14" description="FUND_BASED_RENEWAL_COMMISSION_ON_FUND" />
   <value enum="15" description="NET_SETTLEMENT_AMOUNT" />
  </field>
  <field number="520" name="ContAmtValue" type="FLOAT" />
  <field number="521" name="ContAmtCurr" type="CURRENCY" />
  <field number="522" name="OwnerType" type="INT">
   <value enum="1" description="INDIVIDUAL_INVESTOR" />
   <value enum="2" description="PUBLIC_COMPANY" />
   <value enum="3" description="PRIVATE_COMPANY" />
   <value enum="4" description="INDIVIDUAL_TRUSTEE" />
   <value enum="5" description="COMPANY_TRUSTEE" />
   <value enum="6" description="PENSION_PLAN" />
   <value enum="7" description="CUSTODIAN_UNDER_GIFTS_TO_MINORS_ACT" />
   <value enum="8" description="TRUSTS" />
   <value enum="9" description="FIDUCIARIES" />
   <value enum="10" description="NETWORKING_SUB_ACCOUNT" />
   <value enum="11" description="NON_PROFIT_ORGANIZATION" />
   <value enum="12" description="CORPORATE_BODY" />
   <value enum="13" description="NOMINEE" />
   <value enum="14" description="INSTITUTIONAL_CUSTOMER" />
   <value enum="15" description="COMBINED" />
   <value enum="16" description="MEMBER_FIRM_EMPLOYEE" />
   <value enum="17" description="MARKET_MAKING_ACCOUNT" />
   <value enum="18" description="PROPRIETARY_ACCOUNT" />
   <value enum="19" description="NONBROKER_DEALER" />
   <value enum="20" description="UNKNOWN_BENEFICIAL_OWNER_TYPE" />
   <value enum="21" description="FIRMS_ERROR_ACCOUNT" />
   <value enum="22" description="FIRM_AGENCY_AVERAGE_PRICE_ACCOUNT" />
  </field>
  <field number="523" name="PartySubID" type="STRING" />
  <field number="524" name="NestedPartyID" type="STRING" />
  <field number="525" name="NestedPartyIDSource" type="CHAR" />
  <field number="526" name="SecondaryClOrdID" type="STRING" />
  <field number="527" name="SecondaryExecID" type="STRING" />
  <field number="528" name="OrderCapacity" type="CHAR">
   <value enum="A" description="AGENCY" />
   <value enum="G" description="PROPRIETARY" />
   <value enum="I" description="INDIVIDUAL" />
   <value enum="P" description="PRINCIPAL" />
   <value enum="R" description="RISKLESS_PRINCIPAL" />
   <value enum="W" description="AGENT_FOR_OTHER_MEMBER" />
   <value enum="M" description="MIXED_CAPACITY" />
  </field>
  <field number="529" name="OrderRestrictions" type="MULTIPLECHARVALUE">
   <value enum="1" description="PROGRAM_TRADE" />
   <value enum="2" description="INDEX_ARBITRAGE" />
   <value enum="3" description="NON_INDEX_ARBITRAGE" />
   <value enum="4" description="COMPETING_MARKET_MAKER" />
   <value enum="5" description="ACTING_AS_MARKET_MAKER_OR_SPECIALIST_IN_SECURITY" />
   <value enum="6" description="ACTING_AS_MARKET_MAKER_OR_SPECIALIST_IN_UNDERLYING" />
   <value enum="7" description="FOREIGN_ENTITY" />
   <value enum="8" description="EXTERNAL_MARKET_PARTICIPANT" />
   <value enum="9" description="EXTERNAL_INTER_CONNECTED_MARKET_LINKAGE" />
   <value enum="A" description="RISKLESS_ARBITRAGE" />
   <value enum="B" description="ISSUER_HOLDING" />
   <value enum="C" description="ISSUE_PRICE_STABILIZATION" />
   <value enum="D" description="NON_ALGORITHMIC" />
   <value enum="E" description="ALGORITHMIC" />
   <value enum="F" description="CROSS" />
   <value enum="G" description="INSIDER_ACCOUNT" />
   <value enum="H" description="SIGNIFICANT_SHAREHOLDER" />
   <value enum="I" description="NORMAL_COURSE_ISSUER_BID" />
  </field>
  <field number="530" name="MassCancelRequestType" type="CHAR">
   <value enum="1" description="CANCEL_ORDERS_FOR_A_SECURITY" />
   <value enum="2" description="CANCEL_ORDERS_FOR_AN_UNDERLYING_SECURITY" />
   <value enum="3" description="CANCEL_ORDERS_FOR_A_PRODUCT" />
   <value enum="4" description="CANCEL_ORDERS_FOR_ACFI_CODE" />
   <value enum="5" description="CANCEL_ORDERS_FOR_A_SECURITY_TYPE" />
   <value enum="6" description="CANCEL_ORDERS_FOR_A_TRADING_SESSION" />
   <value enum="7" description="CANCEL_ALL_ORDERS" />
   <value enum="8" description="CANCEL_ORDERS_FOR_A_MARKET" />
   <value enum="9" description="CANCEL_ORDERS_FOR_A_MARKET_SEGMENT" />
   <value enum="A" description="CANCEL_ORDERS_FOR_A_SECURITY_GROUP" />
   <value enum="B" description="CANCEL_ORDERS_FOR_SECURITY_ISSUER" />
   <value enum="C" description="CANCEL_FOR_ISSUER_OF_UNDERLYING_SECURITY" />
  </field>
  <field number="531" name="MassCancelResponse" type="CHAR">
   <value enum="0" description="CANCEL_REQUEST_REJECTED" />
   <value enum="1" description="CANCEL_ORDERS_FOR_A_SECURITY" />
   <value enum="2" description="CANCEL_ORDERS_FOR_AN_UNDERLYING_SECURITY" />
   <value enum="3" description="CANCEL_ORDERS_FOR_A_PRODUCT" />
   <value enum="4" description="CANCEL_ORDERS_FOR_ACFI_CODE" />
   <value enum="5" description="CANCEL_ORDERS_FOR_A_SECURITY_TYPE" />
   <value enum="6" description="CANCEL_ORDERS_FOR_A_TRADING_SESSION" />
   <value enum="7" description="CANCEL_ALL_ORDERS" />
   <value enum="8" description="CANCEL_ORDERS_FOR_A_MARKET" />
   <value enum="9" description="CANCEL_ORDERS_FOR_A_MARKET_SEGMENT" />
   <value enum="A" description="CANCEL_ORDERS_FOR_A_SECURITY_GROUP" />
   <value enum="B" description="CANCEL_ORDERS_FOR_A_SECURITIES_ISSUER" />
   <value enum="C" description="CANCEL_ORDERS_FOR_ISSUER_OF_UNDERLYING_SECURITY" />
  </field>
  <field number="532" name="MassCancelRejectReason" type="INT">
   <value enum="0" description="MASS_CANCEL_NOT_SUPPORTED" />
   <value enum="1" description="INVALID_OR_UNKNOWN_SECURITY" />
   <value enum="2" description="INVALID_OR_UNKNOWN_UNDERLYING_SECURITY" />
   <value enum="3" description="INVALID_OR_UNKNOWN_PRODUCT" />
   <value enum="4" description="INVALID_OR_UNKNOWN_CFI_CODE" />
   <value enum="5" description="INVALID_OR_UNKNOWN_SECURITY_TYPE" />
   <value enum="6" description="INVALID_OR_UNKNOWN_TRADING_SESSION" />
   <value enum="7" description="INVALID_OR_UNKNOWN_MARKET" />
   <value enum="8" description="INVALID_OR_UNKOWN_MARKET_SEGMENT" />
   <value enum="9" description="INVALID_OR_UNKNOWN_SECURITY_GROUP" />
   <value enum="10" description="INVALID_OR_UNKNOWN_SECURITY_ISSUER" />
   <value enum="11" description="INVALID_OR_UNKNOWN_ISSUER_OF_UNDERLYING_SECURITY" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="533" name="TotalAffectedOrders" type="INT" />
  <field number="534" name="NoAffectedOrders" type="NUMINGROUP" />
  <field number="535" name="AffectedOrderID" type="STRING" />
  <field number="536" name="AffectedSecondaryOrderID" type="STRING" />
  <field number="537" name="QuoteType" type="INT">
   <value enum="0" description="INDICATIVE" />
   <value enum="1" description="TRADEABLE" />
   <value enum="2" description="RESTRICTED_TRADEABLE" />
   <value enum="3" description="COUNTER" />
   <value enum="4" description="INITIALLY_TRADEABLE" />
  </field>
  <field number="538" name="NestedPartyRole" type="INT" />
  <field number="539" name="NoNestedPartyIDs" type="NUMINGROUP" />
  <field number="541" name="MaturityDate" type="LOCALMKTDATE" />
  <field number="542" name="UnderlyingMaturityDate" type="LOCALMKTDATE" />
  <field number="543" name="InstrRegistry" type="STRING" />
  <field number="544" name="CashMargin" type="CHAR">
   <value enum="1" description="CASH" />
   <value enum="2" description="MARGIN_OPEN" />
   <value enum="3" description="MARGIN_CLOSE" />
  </field>
  <field number="545" name="NestedPartySubID" type="STRING" />
  <field number="546" name="Scope" type="MULTIPLECHARVALUE">
   <value enum="1" description="LOCAL_MARKET" />
   <value enum="2" description="NATIONAL" />
   <value enum="3" description="GLOBAL" />
  </field>
  <field number="547" name="MDImplicitDelete" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="548" name="CrossID" type="STRING" />
  <field number="549" name="CrossType" type="INT">
   <value enum="1" description="CROSS_AON" />
   <value enum="2" description="CROSS_IOC" />
   <value enum="3" description="CROSS_ONE_SIDE" />
   <value enum="4" description="CROSS_SAME_PRICE" />
   <value enum="5" description="BASIS_CROSS" />
   <value enum="6" description="CONTINGENT_CROSS" />
   <value enum="7" description="VWAP_CROSS" />
   <value enum="8" description="STS_CROSS" />
   <value enum="9" description="CUSTOMER_TO_CUSTOMER" />
  </field>
  <field number="551" name="OrigCrossID" type="STRING" />
  <field number="555" name="NoLegs" type="NUMINGROUP" />
  <field number="556" name="LegCurrency" type="CURRENCY" />
  <field number="559" name="SecurityListRequestType" type="INT">
   <value enum="0" description="SYMBOL" />
   <value enum="1" description="SECURITY_TYPE_AND" />
   <value enum="2" description="PRODUCT" />
   <value enum="3" description="TRADING_SESSION_ID" />
   <value enum="4" description="ALL_SECURITIES" />
   <value enum="5" description="MARKET_ID_OR_MARKET_ID" />
  </field>
  <field number="560" name="SecurityRequestResult" type="INT">
   <value enum="0" description="VALID_REQUEST" />
   <value enum="1" description="INVALID_OR_UNSUPPORTED_REQUEST" />
   <value enum="2" description="NO_INSTRUMENTS_FOUND" />
   <value enum="3" description="NOT_AUTHORIZED_TO_RETRIEVE_INSTRUMENT_DATA" />
   <value enum="4" description="INSTRUMENT_DATA_TEMPORARILY_UNAVAILABLE" />
   <value enum="5" description="REQUEST_FOR_INSTRUMENT_DATA_NOT_SUPPORTED" />
  </field>
  <field number="561" name="RoundLot" type="QTY" />
  <field number="562" name="MinTradeVol" type="QTY" />
  <field number="563" name="MultiLegRptTypeReq" type="INT">
   <value enum="0" description="REPORT_BY_MULITLEG_SECURITY_ONLY" />
   <value enum="1" description="REPORT_BY_MULTILEG_SECURITY_AND_INSTRUMENT_LEGS" />
   <value enum="2" description="REPORT_BY_INSTRUMENT_LEGS_ONLY" />
  </field>
  <field number="564" name="LegPositionEffect" type="CHAR" />
  <field number="565" name="LegCoveredOrUncovered" type="INT" />
  <field number="566" name="LegPrice" type="PRICE" />
  <field number="567" name="TradSesStatusRejReason" type="INT">
   <value enum="1" description="UNKNOWN_OR_INVALID_TRADING_SESSION_ID" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="570" name="PreviouslyReported" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="574" name="MatchType" type="STRING">
   <value enum="1" description="ONE_PARTY_TRADE_REPORT" />
   <value enum="2" description="TWO_PARTY_TRADE_REPORT" />
   <value enum="3" description="CONFIRMED_TRADE_REPORT" />
   <value enum="4" description="AUTO_MATCH" />
   <value enum="5" description="CROSS_AUCTION" />
   <value enum="6" description="COUNTER_ORDER_SELECTION" />
   <value enum="7" description="CALL_AUCTION" />
   <value enum="8" description="ISSUING" />
   <value enum="9" description="SYSTEMATIC_INTERNALISER" />
   <value enum="10" description="AUTO_MATCH_LAST_LOOK" />
   <value enum="11" description="CROSS_AUCTION_LAST_LOOK" />
   <value enum="M3" description="ACT_ACCEPTED_TRADE" />
   <value enum="M4" description="ACT_DEFAULT_TRADE" />
   <value enum="M5" description="ACT_DEFAULT_AFTER_M2" />
   <value enum="M6" description="ACTM6_MATCH" />
   <value enum="A1" description="EXACT_MATCH_PLUS4_BADGES_EXEC_TIME" />
   <value enum="A2" description="EXACT_MATCH_PLUS4_BADGES" />
   <value enum="A3" description="EXACT_MATCH_PLUS2_BADGES_EXEC_TIME" />
   <value enum="A4" description="EXACT_MATCH_PLUS2_BADGES" />
   <value enum="A5" description="EXACT_MATCH_PLUS_EXEC_TIME" />
   <value enum="AQ" description="STAMPED_ADVISORIES_OR_SPECIALIST_ACCEPTS" />
   <value enum="S1" description="A1_EXACT_MATCH_SUMMARIZED_QUANTITY" />
   <value enum="S2" description="A2_EXACT_MATCH_SUMMARIZED_QUANTITY" />
   <value enum="S3" description="A3_EXACT_MATCH_SUMMARIZED_QUANTITY" />
   <value enum="S4" description="A4_EXACT_MATCH_SUMMARIZED_QUANTITY" />
   <value enum="S5" description="A5_EXACT_MATCH_SUMMARIZED_QUANTITY" />
   <value enum="M1" description="EXACT_MATCH_MINUS_BADGES_TIMES" />
   <value enum="M2" description="SUMMARIZED_MATCH_MINUS_BADGES_TIMES" />
   <value enum="MT" description="OCS_LOCKED_IN" />
  </field>
  <field number="581" name="AccountType" type="INT">
   <value enum="1" description="CARRIED_CUSTOMER_SIDE" />
   <value enum="2" description="CARRIED_NON_CUSTOMER_SIDE" />
   <value enum="3" description="HOUSE_TRADER" />
   <value enum="4" description="FLOOR_TRADER" />
   <value enum="6" description="CARRIED_NON_CUSTOMER_SIDE_CROSS_MARGINED" />
   <value enum="7" description="HOUSE_TRADER_CROSS_MARGINED" />
   <value enum="8" description="JOINT_BACK_OFFICE_ACCOUNT" />
   <value enum="9" description="EQUITIES_SPECIALIST" />
   <value enum="10" description="OPTIONS_MARKET_MAKER" />
   <value enum="11" description="OPTIONS_FIRM_ACCOUNT" />
   <value enum="12" description="ACCOUNT_CUSTOMER_NON_CUSTOMER_ORDERS" />
   <value enum="13" description="ACCOUNT_ORDERS_MULTIPLE_CUSTOMERS" />
  </field>
  <field number="582" name="CustOrderCapacity" type="INT">
   <value enum="1" description="MEMBER_TRADING_FOR_THEIR_OWN_ACCOUNT" />
   <value enum="2" description="CLEARING_FIRM_TRADING_FOR_ITS_PROPRIETARY_ACCOUNT" />
   <value enum="3" description="MEMBER_TRADING_FOR_ANOTHER_MEMBER" />
   <value enum="4" description="ALL_OTHER" />
   <value enum="5" description="RETAIL_CUSTOMER" />
  </field>
  <field number="583" name="ClOrdLinkID" type="STRING" />
  <field number="584" name="MassStatusReqID" type="STRING" />
  <field number="585" name="MassStatusReqType" type="INT">
   <value enum="1" description="STATUS_FOR_ORDERS_FOR_A_SECURITY" />
   <value enum="2" description="STATUS_FOR_ORDERS_FOR_AN_UNDERLYING_SECURITY" />
   <value enum="3" description="STATUS_FOR_ORDERS_FOR_A_PRODUCT" />
   <value enum="4" description="STATUS_FOR_ORDERS_FOR_ACFI_CODE" />
   <value enum="5" description="STATUS_FOR_ORDERS_FOR_A_SECURITY_TYPE" />
   <value enum="6" description="STATUS_FOR_ORDERS_FOR_A_TRADING_SESSION" />
   <value enum="7" description="STATUS_FOR_ALL_ORDERS" />
   <value enum="8" description="STATUS_FOR_ORDERS_FOR_A_PARTY_ID" />
   <value enum="9" description="STATUS_FOR_SECURITY_ISSUER" />
   <value enum="10" description="STATUS_FOR_ISSUER_OF_UNDERLYING_SECURITY" />
  </field>
  <field number="586" name="OrigOrdModTime" type="UTCTIMESTAMP" />
  <field number="587" name="LegSettlType" type="STRING" />
  <field number="588" name="LegSettlDate" type="LOCALMKTDATE" />
  <field number="589" name="DayBookingInst" type="CHAR">
   <value enum="0" description="AUTO" />
   <value enum="1" description="SPEAK_WITH_ORDER_INITIATOR_BEFORE_BOOKING" />
   <value enum="2" description="ACCUMULATE" />
  </field>
  <field number="590" name="BookingUnit" type="CHAR">
   <value enum="0" description="EACH_PARTIAL_EXECUTION_IS_A_BOOKABLE_UNIT" />
   <value enum="1" description="AGGREGATE_PARTIAL_EXECUTIONS_ON_THIS_ORDER" />
   <value enum="2" description="AGGREGATE_EXECUTIONS_FOR_THIS_SYMBOL" />
  </field>
  <field number="591" name="PreallocMethod" type="CHAR">
   <value enum="0" description="PRO_RATA" />
   <value enum="1" description="DO_NOT_PRO_RATA" />
  </field>
  <field number="592" name="UnderlyingCountryOfIssue" type="COUNTRY" />
  <field number="593" name="UnderlyingStateOrProvinceOfIssue" type="STRING" />
  <field number="594" name="UnderlyingLocaleOfIssue" type="STRING" />
  <field number="595" name="UnderlyingInstrRegistry" type="STRING" />
  <field number="596" name="LegCountryOfIssue" type="COUNTRY" />
  <field number="597" name="LegStateOrProvinceOfIssue" type="STRING" />
  <field number="598" name="LegLocaleOfIssue" type="STRING" />
  <field number="599" name="LegInstrRegistry" type="STRING" />
  <field number="600" name="LegSymbol" type="STRING" />
  <field number="601" name="LegSymbolSfx" type="STRING" />
  <field number="602" name="LegSecurityID" type="STRING" />
  <field number="603" name="LegSecurityIDSource" type="STRING" />
  <field number="604" name="NoLegSecurityAltID" type="NUMINGROUP" />
  <field number="605" name="LegSecurityAltID" type="STRING" />
  <field number="606" name="LegSecurityAltIDSource" type="STRING" />
  <field number="607" name="LegProduct" type="INT" />
  <field number="608" name="LegCFICode" type="STRING" />
  <field number="609" name="LegSecurityType" type="STRING" />
  <field number="610" name="LegMaturityMonthYear" type="MONTHYEAR" />
  <field number="611" name="LegMaturityDate" type="LOCALMKTDATE" />
  <field number="612" name="LegStrikePrice" type="PRICE" />
  <field number="613" name="LegOptAttribute" type="CHAR" />
  <field number="614" name="LegContractMultiplier" type="FLOAT" />
  <field number="615" name="LegCouponRate" type="PERCENTAGE" />
  <field number="616" name="LegSecurityExchange" type="EXCHANGE" />
  <field number="617" name="LegIssuer" type="STRING" />
  <field number="618" name="EncodedLegIssuerLen" type="LENGTH" />
  <field number="619" name="EncodedLegIssuer" type="STRING" />
  <field number="620" name="LegSecurityDesc" type="STRING" />
  <field number="621" name="EncodedLegSecurityDescLen" type="LENGTH" />
  <field number="622" name="EncodedLegSecurityDesc" type="STRING" />
  <field number="623" name="LegRatioQty" type="FLOAT" />
  <field number="624" name="LegSide" type="CHAR" />
  <field number="625" name="TradingSessionSubID" type="STRING">
   </field>
  <field number="631" name="MidPx" type="PRICE" />
  <field number="632" name="BidYield" type="PERCENTAGE" />
  <field number="633" name="MidYield" type="PERCENTAGE" />
  <field number="634" name="OfferYield" type="PERCENTAGE" />
  <field number="635" name="ClearingFeeIndicator" type="STRING">
   <value enum="1" description="FIRST_YEAR_DELEGATE" />
   <value enum="2" description="SECOND_YEAR_DELEGATE" />
   <value enum="3" description="THIRD_YEAR_DELEGATE" />
   <value enum="4" description="FOURTH_YEAR_DELEGATE" />
   <value enum="5" description="FIFTH_YEAR_DELEGATE" />
   <value enum="9" description="SIXTH_YEAR_DELEGATE" />
   <value enum="B" description="CBOE_MEMBER" />
   <value enum="C" description="NON_MEMBER_AND_CUSTOMER" />
   <value enum="E" description="EQUITY_MEMBER_AND_CLEARING_MEMBER" />
   <value enum="F" description="FULL_AND_ASSOCIATE_MEMBER" />
   <value enum="H" description="FIRMS106_H_AND106_J" />
   <value enum="I" description="GIM" />
   <value enum="L" description="LESSEE106_F_EMPLOYEES" />
   <value enum="M" description="ALL_OTHER_OWNERSHIP_TYPES" />
  </field>
  <field number="636" name="WorkingIndicator" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="637" name="LegLastPx" type="PRICE" />
  <field number="638" name="PriorityIndicator" type="INT">
   <value enum="0" description="PRIORITY_UNCHANGED" />
   <value enum="1" description="LOST_PRIORITY_AS_RESULT_OF_ORDER_CHANGE" />
  </field>
  <field number="639" name="PriceImprovement" type="PRICEOFFSET" />
  <field number="640" name="Price2" type="PRICE" />
  <field number="641" name="LastForwardPoints2" type="PRICEOFFSET" />
  <field number="642" name="BidForwardPoints2" type="PRICEOFFSET" />
  <field number="643" name="OfferForwardPoints2" type="PRICEOFFSET" />
  <field number="644" name="RFQReqID" type="STRING" />
  <field number="645" name="MktBidPx" type="PRICE" />
  <field number="646" name="MktOfferPx" type="PRICE" />
  <field number="647" name="MinBidSize" type="QTY" />
  <field number="648" name="MinOfferSize" type="QTY" />
  <field number="649" name="QuoteStatusReqID" type="STRING" />
  <field number="651" name="UnderlyingLastPx" type="PRICE" />
  <field number="652" name="UnderlyingLastQty" type="QTY" />
  <field number="654" name="LegRefID" type="STRING" />
  <field number="655" name="ContraLegRefID" type="STRING" />
  <field number="656" name="SettlCurrBidFxRate" type="FLOAT" />
  <field number="657" name="SettlCurrOfferFxRate" type="FLOAT" />
  <field number="658" name="QuoteRequestRejectReason" type="INT">
   <value enum="1" description="UNKNOWN_SYMBOL" />
   <value enum="2" description="EXCHANGE" />
   <value enum="3" description="QUOTE_REQUEST_EXCEEDS_LIMIT" />
   <value enum="4" description="TOO_LATE_TO_ENTER" />
   <value enum="5" description="INVALID_PRICE" />
   <value enum="6" description="NOT_AUTHORIZED_TO_REQUEST_QUOTE" />
   <value enum="7" description="NO_MATCH_FOR_INQUIRY" />
   <value enum="8" description="NO_MARKET_FOR_INSTRUMENT" />
   <value enum="9" description="NO_INVENTORY" />
   <value enum="10" description="PASS" />
   <value enum="11" description="INSUFFICIENT_CREDIT" />
   <value enum="12" description="EXCEEDED_CLIP_SIZE_LIMIT" />
   <value enum="13" description="EXCEEDED_MAX_NOTIONAL_ORDER_AMT" />
   <value enum="14" description="EXCEEDED_DV01_PV01_LIMIT" />
   <value enum="15" description="EXCEEDED_CS01_LIMIT" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="660" name="AcctIDSource" type="INT">
   <value enum="1" description="BIC" />
   <value enum="2" description="SID_CODE" />
   <value enum="3" description="TFM" />
   <value enum="4" description="OMGEO" />
   <value enum="5" description="DTCC_CODE" />
   <value enum="6" description="SPSAID" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="661" name="AllocAcctIDSource" type="INT" />
  <field number="662" name="BenchmarkPrice" type="PRICE" />
  <field number="663" name="BenchmarkPriceType" type="INT" />
  <field number="667" name="ContractSettlMonth" type="MONTHYEAR" />
  <field number="668" name="DeliveryForm" type="INT">
   <value enum="1" description="BOOK_ENTRY" />
   <value enum="2" description="BEARER" />
  </field>
  <field number="669" name="LastParPx" type="PRICE" />
  <field number="670" name="NoLegAllocs" type="NUMINGROUP" />
  <field number="671" name="LegAllocAccount" type="STRING" />
  <field number="672" name="LegIndividualAllocID" type="STRING" />
  <field number="673" name="LegAllocQty" type="QTY" />
  <field number="674" name="LegAllocAcctIDSource" type="INT" />
  <field number="675" name="LegSettlCurrency" type="CURRENCY" />
  <field number="676" name="LegBenchmarkCurveCurrency" type="CURRENCY" />
  <field number="677" name="LegBenchmarkCurveName" type="STRING" />
  <field number="678" name="LegBenchmarkCurvePoint" type="STRING" />
  <field number="679" name="LegBenchmarkPrice" type="PRICE" />
  <field number="680" name="LegBenchmarkPriceType" type="INT" />
  <field number="681" name="LegBidPx" type="PRICE" />
  <field number="683" name="NoLegStipulations" type="NUMINGROUP" />
  <field number="684" name="LegOfferPx" type="PRICE" />
  <field number="685" name="LegOrderQty" type="QTY" />
  <field number="686" name="LegPriceType" type="INT" />
  <field number="687" name="LegQty" type="QTY" />
  <field number="688" name="LegStipulationType" type="STRING" />
  <field number="689" name="LegStipulationValue" type="STRING" />
  <field number="690" name="LegSwapType" type="INT">
   <value enum="1" description="PAR_FOR_PAR" />
   <value enum="2" description="MODIFIED_DURATION" />
   <value enum="4" description="RISK" />
   <value enum="5" description="PROCEEDS" />
  </field>
  <field number="691" name="Pool" type="STRING" />
  <field number="692" name="QuotePriceType" type="INT">
   <value enum="1" description="PERCENT" />
   <value enum="2" description="PER_SHARE" />
   <value enum="3" description="FIXED_AMOUNT" />
   <value enum="4" description="DISCOUNT" />
   <value enum="5" description="PREMIUM" />
   <value enum="6" description="SPREAD" />
   <value enum="7" description="TED_PRICE" />
   <value enum="8" description="TED_YIELD" />
   <value enum="9" description="YIELD_SPREAD" />
   <value enum="10" description="YIELD" />
   <value enum="12" description="PRICE_SPREAD" />
   <value enum="13" description="PRODUCT_TICKS_IN_HALVES" />
   <value enum="14" description="PRODUCT_TICKS_IN_FOURTHS" />
   <value enum="15" description="PRODUCT_TICKS_IN_EIGHTHS" />
   <value enum="16" description="PRODUCT_TICKS_IN_SIXTEENTHS" />
   <value enum="17" description="PRODUCT_TICKS_IN_THIRTY_SECONDS" />
   <value enum="18" description="PRODUCT_TICKS_IN_SIXTY_FOURTHS" />
   <value enum="19" description="PRODUCT_TICKS_IN_ONE_TWENTY_EIGHTHS" />
   <value enum="20" description="NORMAL_RATE_REPRESENTATION" />
   <value enum="21" description="INVERSE_RATE_REPRESENTATION" />
   <value enum="22" description="BASIS_POINTS" />
   <value enum="23" description="UP_FRONT_POINTS" />
   <value enum="24" description="INTEREST_RATE" />
   <value enum="25" description="PERCENTAGE_OF_NOTIONAL" />
  </field>
  <field number="693" name="QuoteRespID" type="STRING" />
  <field number="695" name="QuoteQualifier" type="CHAR" />
  <field number="696" name="YieldRedemptionDate" type="LOCALMKTDATE" />
  <field number="697" name="YieldRedemptionPrice" type="PRICE" />
  <field number="698" name="YieldRedemptionPriceType" type="INT" />
  <field number="699" name="BenchmarkSecurityID" type="STRING" />
  <field number="701" name="YieldCalcDate" type="LOCALMKTDATE" />
  <field number="711" name="NoUnderlyings" type="NUMINGROUP" />
  <field number="715" name="ClearingBusinessDate" type="LOCALMKTDATE" />
  <field number="730" name="SettlPrice" type="PRICE" />
  <field number="731" name="SettlPriceType" type="INT">
   <value enum="1" description="FINAL" />
   <value enum="2" description="THEORETICAL" />
  </field>
  <field number="734" name="PriorSettlPrice" type="PRICE" />
  <field number="735" name="NoQuoteQualifiers" type="NUMINGROUP" />
  <field number="736" name="AllocSettlCurrency" type="CURRENCY" />
  <field number="738" name="InterestAtMaturity" type="AMT" />
  <field number="739" name="LegDatedDate" type="LOCALMKTDATE" />
  <field number="740" name="LegPool" type="STRING" />
  <field number="756" name="NoNested2PartyIDs" type="NUMINGROUP" />
  <field number="757" name="Nested2PartyID" type="STRING" />
  <field number="758" name="Nested2PartyIDSource" type="CHAR" />
  <field number="759" name="Nested2PartyRole" type="INT" />
  <field number="760" name="Nested2PartySubID" type="STRING" />
  <field number="761" name="BenchmarkSecurityIDSource" type="STRING" />
  <field number="762" name="SecuritySubType" type="STRING" />
  <field number="763" name="UnderlyingSecuritySubType" type="STRING" />
  <field number="764" name="LegSecuritySubType" type="STRING" />
  <field number="768" name="NoTrdRegTimestamps" type="NUMINGROUP" />
  <field number="769" name="TrdRegTimestamp" type="UTCTIMESTAMP" />
  <field number="770" name="TrdRegTimestampType" type="INT">
   <value enum="1" description="EXECUTION_TIME" />
   <value enum="2" description="TIME_IN" />
   <value enum="3" description="TIME_OUT" />
   <value enum="4" description="BROKER_RECEIPT" />
   <value enum="5" description="BROKER_EXECUTION" />
   <value enum="6" description="DESK_RECEIPT" />
   <value enum="7" description="SUBMISSION_TO_CLEARING" />
   <value enum="8" description="TIME_PRIORITY" />
   <value enum="9" description="ORDERBOOK_ENTRY_TIME" />
   <value enum="10" description="ORDER_SUBMISSION_TIME" />
   <value enum="11" description="PUBLICLY_REPORTED" />
   <value enum="12" description="PUBLIC_REPORT_UPDATED" />
   <value enum="13" description="NON_PUBLICLY_REPORTED" />
   <value enum="14" description="NON_PUBLIC_REPORT_UPDATED" />
   <value enum="15" description="SUBMITTED_FOR_CONFIRMATION" />
   <value enum="16" description="UPDATED_FOR_CONFIRMATION" />
   <value enum="17" description="CONFIRMED" />
   <value enum="18" description="UPDATED_FOR_CLEARING" />
   <value enum="19" description="CLEARED" />
   <value enum="20" description="ALLOCATIONS_SUBMITTED" />
   <value enum="21" description="ALLOCATIONS_UPDATED" />
   <value enum="22" description="ALLOCATIONS_COMPLETED" />
   <value enum="23" description="SUBMITTED_TO_REPOSITORY" />
   <value enum="24" description="POST_TRD_CONTNTN_EVNT" />
   <value enum="25" description="POST_TRADE_VALUATION" />
   <value enum="26" description="PREVIOUS_TIME_PRIORITY" />
   <value enum="27" description="IDENTIFIER_ASSIGNED" />
   <value enum="28" description="PREVIOUS_IDENTIFIER_ASSIGNED" />
   <value enum="29" description="ORDER_CANCELLATION_TIME" />
   <value enum="30" description="ORDER_MODIFICATION_TIME" />
   <value enum="31" description="ORDER_ROUTING_TIME" />
   <value enum="32" description="TRADE_CANCELLATION_TIME" />
   <value enum="33" description="TRADE_MODIFICATION_TIME" />
   <value enum="34" description="REFERENCE_TIME_FOR_NBBO" />
  </field>
  <field number="771" name="TrdRegTimestampOrigin" type="STRING" />
  <field number="775" name="BookingType" type="INT">
   <value enum="0" description="REGULAR_BOOKING" />
   <value enum="1" description="CFD" />
   <value enum="2" description="TOTAL_RETURN_SWAP" />
  </field>
  <field number="779" name="LastUpdateTime" type="UTCTIMESTAMP" />
  <field number="788" name="TerminationType" type="INT">
   <value enum="1" description="OVERNIGHT" />
   <value enum="2" description="TERM" />
   <value enum="3" description="FLEXIBLE" />
   <value enum="4" description="OPEN" />
  </field>
  <field number="790" name="OrdStatusReqID" type="STRING" />
  <field number="797" name="CopyMsgIndicator" type="BOOLEAN" />
  <field number="802" name="NoPartySubIDs" type="NUMINGROUP" />
  <field number="803" name="PartySubIDType" type="INT">
   <value enum="1" description="FIRM" />
   <value enum="2" description="PERSON" />
   <value enum="3" description="SYSTEM" />
   <value enum="4" description="APPLICATION" />
   <value enum="5" description="FULL_LEGAL_NAME_OF_FIRM" />
   <value enum="6" description="POSTAL_ADDRESS" />
   <value enum="7" description="PHONE_NUMBER" />
   <value enum="8" description="EMAIL_ADDRESS" />
   <value enum="9" description="CONTACT_NAME" />
   <value enum="10" description="SECURITIES_ACCOUNT_NUMBER" />
   <value enum="11" description="REGISTRATION_NUMBER" />
   <value enum="12" description="REGISTERED_ADDRESS_FOR_CONFIRMATION" />
   <value enum="13" description="REGULATORY_STATUS" />
   <value enum="14" description="REGISTRATION_NAME" />
   <value enum="15" description="CASH_ACCOUNT_NUMBER" />
   <value enum="16" description="BIC" />
   <value enum="17" description="CSD_PARTICIPANT_MEMBER_CODE" />
   <value enum="18" description="REGISTERED_ADDRESS" />
   <value enum="19" description="FUND_ACCOUNT_NAME" />
   <value enum="20" description="TELEX_NUMBER" />
   <value enum="21" description="FAX_NUMBER" />
   <value enum="22" description="SECURITIES_ACCOUNT_NAME" />
   <value enum="23" description="CASH_ACCOUNT_NAME" />
   <value enum="24" description="DEPARTMENT" />
   <value enum="25" description="LOCATION_DESK" />
   <value enum="26" description="POSITION_ACCOUNT_TYPE" />
   <value enum="27" description="SECURITY_LOCATE_ID" />
   <value enum="28" description="MARKET_MAKER" />
   <value enum="29" description="ELIGIBLE_COUNTERPARTY" />
   <value enum="30" description="PROFESSIONAL_CLIENT" />
   <value enum="31" description="LOCATION" />
   <value enum="32" description="EXECUTION_VENUE" />
   <value enum="33" description="CURRENCY_DELIVERY_IDENTIFIER" />
   <value enum="34" description="ADDRESS_CITY" />
   <value enum="35" description="ADDRESS_STATE_OR_PROVINCE" />
   <value enum="36" description="ADDRESS_POSTAL_CODE" />
   <value enum="37" description="ADDRESS_STREET" />
   <value enum="38" description="ADDRESS_ISO_COUNTRY_CODE" />
   <value enum="39" description="ISO_COUNTRY_CODE" />
   <value enum="40" description="MARKET_SEGMENT" />
   <value enum="41" description="CUSTOMER_ACCOUNT_TYPE" />
   <value enum="42" description="OMNIBUS_ACCOUNT" />
   <value enum="43" description="FUNDS_SEGREGATION_TYPE" />
   <value enum="44" description="GUARANTEE_FUND" />
   <value enum="45" description="SWAP_DEALER" />
   <value enum="46" description="MAJOR_PARTICIPANT" />
   <value enum="47" description="FINANCIAL_ENTITY" />
   <value enum="48" description="US_PERSON" />
   <value enum="49" description="REPORTING_ENTITY_INDICATOR" />
   <value enum="50" description="ELECTED_CLEARING_REQUIREMENT_EXCEPTION" />
   <value enum="51" description="BUSINESS_CENTER" />
   <value enum="52" description="REFERENCE_TEXT" />
   <value enum="53" description="SHORT_MARKING_EXEMPT_ACCOUNT" />
   <value enum="54" description="PARENT_FIRM_IDENTIFIER" />
   <value enum="55" description="PARENT_FIRM_NAME" />
   <value enum="56" description="DEAL_IDENTIFIER" />
   <value enum="57" description="SYSTEM_TRADE_ID" />
   <value enum="58" description="SYSTEM_TRADE_SUB_ID" />
   <value enum="59" description="FCM_CODE" />
   <value enum="60" description="DLVRY_TRML_CODE" />
   <value enum="61" description="VOLNTY_RPT_ENTITY" />
   <value enum="62" description="RPT_OBLIG_JURSDCTN" />
   <value enum="63" description="VOLNTY_RPT_JURSDCTN" />
   <value enum="64" description="COMPANY_ACTIVITIES" />
   <value enum="65" description="EE_AREA_DOMICILED" />
   <value enum="66" description="CONTRACT_LINKED" />
   <value enum="67" description="CONTRACT_ABOVE" />
   <value enum="68" description="VOLNTY_RPT_PTY" />
   <value enum="69" description="END_USER" />
   <value enum="70" description="LOCATION_OR_JURISDICTION" />
   <value enum="71" description="DERIVATIVES_DEALER" />
   <value enum="72" description="DOMICILE" />
   <value enum="73" description="EXEMPT_FROM_RECOGNITION" />
   <value enum="74" description="PAYER" />
   <value enum="75" description="RECEIVER" />
   <value enum="76" description="SYSTEMATIC_INTERNALISER" />
   <value enum="77" description="PUBLISHING_ENTITY_INDICATOR" />
   <value enum="78" description="FIRST_NAME" />
   <value enum="79" description="SURNAME" />
   <value enum="80" description="DATE_OF_BIRTH" />
   <value enum="81" description="ORDER_TRANSMITTING_FIRM" />
   <value enum="82" description="ORDER_TRANSMITTING_FIRM_BUYER" />
   <value enum="83" description="ORDER_TRANSMITTER_SELLER" />
   <value enum="84" description="LEGAL_ENTITY_IDENTIFIER" />
   <value enum="85" description="SUB_SECTOR_CLASSIFICATION" />
   <value enum="86" description="PARTY_SIDE" />
   <value enum="87" description="LEGAL_REGISTRATION_COUNTRY" />
  </field>
  <field number="804" name="NoNestedPartySubIDs" type="NUMINGROUP" />
  <field number="805" name="NestedPartySubIDType" type="INT" />
  <field number="806" name="NoNested2PartySubIDs" type="NUMINGROUP" />
  <field number="807" name="Nested2PartySubIDType" type="INT" />
  <field number="810" name="UnderlyingPx" type="PRICE" />
  <field number="811" name="PriceDelta" type="FLOAT" />
  <field number="812" name="ApplQueueMax" type="INT" />
  <field number="813" name="ApplQueueDepth" type="INT" />
  <field number="814" name="ApplQueueResolution" type="INT">
   <value enum="0" description="NO_ACTION_TAKEN" />
   <value enum="1" description="QUEUE_FLUSHED" />
   <value enum="2" description="OVERLAY_LAST" />
   <value enum="3" description="END_SESSION" />
  </field>
  <field number="815" name="ApplQueueAction" type="INT">
   <value enum="0" description="NO_ACTION_TAKEN" />
   <value enum="1" description="QUEUE_FLUSHED" />
   <value enum="2" description="OVERLAY_LAST" />
   <value enum="3" description="END_SESSION" />
  </field>
  <field number="816" name="NoAltMDSource" type="NUMINGROUP" />
  <field number="817" name="AltMDSourceID" type="STRING" />
  <field number="819" name="AvgPxIndicator" type="INT">
   <value enum="0" description="NO_AVERAGE_PRICING" />
   <value enum="1" description="TRADE" />
   <value enum="2" description="LAST_TRADE" />
   <value enum="3" description="NOTIONAL_VALUE_AVERAGE_PX_GROUP_TRADE" />
   <value enum="4" description="AVERAGE_PRICED_TRADE" />
  </field>
  <field number="827" name="ExpirationCycle" type="INT">
   <value enum="0" description="EXPIRE_ON_TRADING_SESSION_CLOSE" />
   <value enum="1" description="EXPIRE_ON_TRADING_SESSION_OPEN" />
   <value enum="2" description="SPECIFIED_EXPIRATION" />
  </field>
  <field number="828" name="TrdType" type="INT">
   <value enum="0" description="REGULAR_TRADE" />
   <value enum="1" description="BLOCK_TRADE" />
   <value enum="2" description="EFP" />
   <value enum="3" description="TRANSFER" />
   <value enum="4" description="LATE_TRADE" />
   <value enum="5" description="T_TRADE" />
   <value enum="6" description="WEIGHTED_AVERAGE_PRICE_TRADE" />
   <value enum="7" description="BUNCHED_TRADE" />
   <value enum="8" description="LATE_BUNCHED_TRADE" />
   <value enum="9" description="PRIOR_REFERENCE_PRICE_TRADE" />
   <value enum="10" description="AFTER_HOURS_TRADE" />
   <value enum="11" description="EXCHANGE_FOR_RISK" />
   <value enum="12" description="EXCHANGE_FOR_SWAP" />
   <value enum="13" description="EXCHANGE_OF_FUTURES_FOR" />
   <value enum="14" description="EXCHANGE_OF_OPTIONS_FOR_OPTIONS" />
   <value enum="15" description="TRADING_AT_SETTLEMENT" />
   <value enum="16" description="ALL_OR_NONE" />
   <value enum="17" description="FUTURES_LARGE_ORDER_EXECUTION" />
   <value enum="18" description="EXCHANGE_OF_FUTURES_FOR_FUTURES" />
   <value enum="19" description="OPTION_INTERIM_TRADE" />
   <value enum="20" description="OPTION_CABINET_TRADE" />
   <value enum="22" description="PRIVATELY_NEGOTIATED_TRADES" />
   <value enum="23" description="SUBSTITUTION_OF_FUTURES_FOR_FORWARDS" />
   <value enum="48" description="NON_STANDARD_SETTLEMENT" />
   <value enum="49" description="DERIVATIVE_RELATED_TRANSACTION" />
   <value enum="50" description="PORTFOLIO_TRADE" />
   <value enum="51" description="VOLUME_WEIGHTED_AVERAGE_TRADE" />
   <value enum="52" description="EXCHANGE_GRANTED_TRADE" />
   <value enum="53" description="REPURCHASE_AGREEMENT" />
   <value enum="54" description="OTC" />
   <value enum="55" description="EXCHANGE_BASIS_FACILITY" />
   <value enum="56" description="OPENING_TRADE" />
   <value enum="57" description="NETTED_TRADE" />
   <value enum="58" description="BLOCK_SWAP_TRADE" />
   <value enum="59" description="CREDIT_EVENT_TRADE" />
   <value enum="60" description="SUCCESSION_EVENT_TRADE" />
   <value enum="61" description="GIVE_UP_GIVE_IN_TRADE" />
   <value enum="62" description="DARK_TRADE" />
   <value enum="63" description="TECHNICAL_TRADE" />
   <value enum="64" description="BENCHMARK" />
   <value enum="65" description="PACKAGE_TRADE" />
   <value enum="66" description="ROLL_TRADE" />
   <value enum="24" description="ERROR_TRADE" />
   <value enum="25" description="SPECIAL_CUM_DIVIDEND" />
   <value enum="26" description="SPECIAL_EX_DIVIDEND" />
   <value enum="27" description="SPECIAL_CUM_COUPON" />
   <value enum="28" description="SPECIAL_EX_COUPON" />
   <value enum="29" description="CASH_SETTLEMENT" />
   <value enum="30" description="SPECIAL_PRICE" />
   <value enum="31" description="GUARANTEED_DELIVERY" />
   <value enum="32" description="SPECIAL_CUM_RIGHTS" />
   <value enum="33" description="SPECIAL_EX_RIGHTS" />
   <value enum="34" description="SPECIAL_CUM_CAPITAL_REPAYMENTS" />
   <value enum="35" description="SPECIAL_EX_CAPITAL_REPAYMENTS" />
   <value enum="36" description="SPECIAL_CUM_BONUS" />
   <value enum="37" description="SPECIAL_EX_BONUS" />
   <value enum="38" description="LARGE_TRADE" />
   <value enum="39" description="WORKED_PRINCIPAL_TRADE" />
   <value enum="40" description="BLOCK_TRADES" />
   <value enum="41" description="NAME_CHANGE" />
   <value enum="42" description="PORTFOLIO_TRANSFER" />
   <value enum="43" description="PROROGATION_BUY" />
   <value enum="44" description="PROROGATION_SELL" />
   <value enum="45" description="OPTION_EXERCISE" />
   <value enum="46" description="DELTA_NEUTRAL_TRANSACTION" />
   <value enum="47" description="FINANCING_TRANSACTION" />
  </field>
  <field number="829" name="TrdSubType" type="INT">
   <value enum="0" description="CMTA" />
   <value enum="1" description="INTERNAL_TRANSFER_OR_ADJUSTMENT" />
   <value enum="2" description="EXTERNAL_TRANSFER_OR_TRANSFER_OF_ACCOUNT" />
   <value enum="3" description="REJECT_FOR_SUBMITTING_SIDE" />
   <value enum="4" description="ADVISORY_FOR_CONTRA_SIDE" />
   <value enum="5" description="OFFSET_DUE_TO_AN_ALLOCATION" />
   <value enum="6" description="ONSET_DUE_TO_AN_ALLOCATION" />
   <value enum="7" description="DIFFERENTIAL_SPREAD" />
   <value enum="8" description="IMPLIED_SPREAD_LEG_EXECUTED_AGAINST_AN_OUTRIGHT" />
   <value enum="9" description="TRANSACTION_FROM_EXERCISE" />
   <value enum="10" description="TRANSACTION_FROM_ASSIGNMENT" />
   <value enum="11" description="ACATS" />
   <value enum="33" description="OFF_HOURS_TRADE" />
   <value enum="34" description="ON_HOURS_TRADE" />
   <value enum="35" description="OTC_QUOTE" />
   <value enum="36" description="CONVERTED_SWAP" />
   <value enum="40" description="WASH_TRADE" />
   <value enum="41" description="TRADE_AT_SETTLEMENT" />
   <value enum="42" description="AUCTION_TRADE" />
   <value enum="43" description="TRADE_AT_MARKER" />
   <value enum="44" description="CREDIT_DEFAULT" />
   <value enum="45" description="CREDIT_RESTRUCTURING" />
   <value enum="46" description="MERGER" />
   <value enum="47" description="SPIN_OFF" />
   <value enum="48" description="MULTILATERAL_COMPRESSION" />
   <value enum="50" description="BALANCING" />
   <value enum="51" description="BASIS_TRADE_INDEX_CLOSE" />
   <value enum="52" description="TRADE_AT_CASH_OPEN" />
   <value enum="53" description="TRD_SUBMIT_VENUE_CLR_SETTL" />
   <value enum="54" description="BILATERAL_COMPRESSION" />
   <value enum="14" description="AI" />
   <value enum="15" description="B" />
   <value enum="16" description="K" />
   <value enum="17" description="LC" />
   <value enum="18" description="M" />
   <value enum="19" description="N" />
   <value enum="20" description="NM" />
   <value enum="21" description="NR" />
   <value enum="22" description="P" />
   <value enum="23" description="PA" />
   <value enum="24" description="PC" />
   <value enum="25" description="PN" />
   <value enum="26" description="R" />
   <value enum="27" description="RO" />
   <value enum="28" description="RT" />
   <value enum="29" description="SW" />
   <value enum="30" description="T" />
   <value enum="31" description="WN" />
   <value enum="32" description="WT" />
   <value enum="37" description="CROSSED_TRADE" />
   <value enum="38" description="INTERIM_PROTECTED_TRADE" />
   <value enum="39" description="LARGE_IN_SCALE" />
  </field>
  <field number="835" name="PegMoveType" type="INT">
   <value enum="0" description="FLOATING" />
   <value enum="1" description="FIXED" />
  </field>
  <field number="836" name="PegOffsetType" type="INT">
   <value enum="0" description="PRICE" />
   <value enum="1" description="BASIS_POINTS" />
   <value enum="2" description="TICKS" />
   <value enum="3" description="PRICE_TIER" />
   <value enum="4" description="PERCENTAGE" />
  </field>
  <field number="837" name="PegLimitType" type="INT">
   <value enum="0" description="OR_BETTER" />
   <value enum="1" description="STRICT" />
   <value enum="2" description="OR_WORSE" />
  </field>
  <field number="838" name="PegRoundDirection" type="INT">
   <value enum="1" description="MORE_AGGRESSIVE" />
   <value enum="2" description="MORE_PASSIVE" />
  </field>
  <field number="839" name="PeggedPrice" type="PRICE" />
  <field number="840" name="PegScope" type="INT">
   <value enum="1" description="LOCAL" />
   <value enum="2" description="NATIONAL" />
   <value enum="3" description="GLOBAL" />
   <value enum="4" description="NATIONAL_EXCLUDING_LOCAL" />
  </field>
  <field number="841" name="DiscretionMoveType" type="INT">
   <value enum="0" description="FLOATING" />
   <value enum="1" description="FIXED" />
  </field>
  <field number="842" name="DiscretionOffsetType" type="INT">
   <value enum="0" description="PRICE" />
   <value enum="1" description="BASIS_POINTS" />
   <value enum="2" description="TICKS" />
   <value enum="3" description="PRICE_TIER" />
  </field>
  <field number="843" name="DiscretionLimitType" type="INT">
   <value enum="0" description="OR_BETTER" />
   <value enum="1" description="STRICT" />
   <value enum="2" description="OR_WORSE" />
  </field>
  <field number="844" name="DiscretionRoundDirection" type="INT">
   <value enum="1" description="MORE_AGGRESSIVE" />
   <value enum="2" description="MORE_PASSIVE" />
  </field>
  <field number="845" name="DiscretionPrice" type="PRICE" />
  <field number="846" name="DiscretionScope" type="INT">
   <value enum="1" description="LOCAL" />
   <value enum="2" description="NATIONAL" />
   <value enum="3" description="GLOBAL" />
   <value enum="4" description="NATIONAL_EXCLUDING_LOCAL" />
  </field>
  <field number="847" name="TargetStrategy" type="INT">
   <value enum="1" description="VWAP" />
   <value enum="2" description="PARTICIPATE" />
   <value enum="3" description="MININIZE_MARKET_IMPACT" />
  </field>
  <field number="848" name="TargetStrategyParameters" type="STRING" />
  <field number="849" name="ParticipationRate" type="PERCENTAGE" />
  <field number="850" name="TargetStrategyPerformance" type="FLOAT" />
  <field number="851" name="LastLiquidityInd" type="INT">
   <value enum="0" description="NEITHER_ADDED_NOR_REMOVED_LIQUIDITY" />
   <value enum="1" description="ADDED_LIQUIDITY" />
   <value enum="2" description="REMOVED_LIQUIDITY" />
   <value enum="3" description="LIQUIDITY_ROUTED_OUT" />
   <value enum="4" description="AUCTION" />
   <value enum="5" description="TRIGGERED_STOP_ORDER" />
   <value enum="6" description="TRIGGERED_CONTINGENCY_ORDER" />
   <value enum="7" description="TRIGGERED_MARKET_ORDER" />
   <value enum="8" description="REMOVED_LIQUIDITY_AFTER_FIRM_ORDER_COMMITMENT" />
   <value enum="9" description="AUCTION_EXECUTION_AFTER_FIRM_ORDER_COMMITMENT" />
   <value enum="10" description="UNKNOWN" />
   <value enum="11" description="OTHER" />
  </field>
  <field number="854" name="QtyType" type="INT">
   <value enum="0" description="UNITS" />
   <value enum="1" description="CONTRACTS" />
   <value enum="2" description="UNITS_OF_MEASURE_PER_TIME_UNIT" />
  </field>
  <field number="855" name="SecondaryTrdType" type="INT" />
  <field number="864" name="NoEvents" type="NUMINGROUP" />
  <field number="865" name="EventType" type="INT">
   <value enum="1" description="PUT" />
   <value enum="2" description="CALL" />
   <value enum="3" description="TENDER" />
   <value enum="4" description="SINKING_FUND_CALL" />
   <value enum="5" description="ACTIVATION" />
   <value enum="6" description="INACTIVIATION" />
   <value enum="7" description="LAST_ELIGIBLE_TRADE_DATE" />
   <value enum="8" description="SWAP_START_DATE" />
   <value enum="9" description="SWAP_END_DATE" />
   <value enum="10" description="SWAP_ROLL_DATE" />
   <value enum="11" description="SWAP_NEXT_START_DATE" />
   <value enum="12" description="SWAP_NEXT_ROLL_DATE" />
   <value enum="13" description="FIRST_DELIVERY_DATE" />
   <value enum="14" description="LAST_DELIVERY_DATE" />
   <value enum="15" description="INITIAL_INVENTORY_DUE_DATE" />
   <value enum="16" description="FINAL_INVENTORY_DUE_DATE" />
   <value enum="17" description="FIRST_INTENT_DATE" />
   <value enum="18" description="LAST_INTENT_DATE" />
   <value enum="19" description="POSITION_REMOVAL_DATE" />
   <value enum="20" description="MINIMUM_NOTICE" />
   <value enum="21" description="DELIVERY_START_TIME" />
   <value enum="22" description="DELIVERY_END_TIME" />
   <value enum="23" description="FIRST_NOTICE_DATE" />
   <value enum="24" description="LAST_NOTICE_DATE" />
   <value enum="25" description="FIRST_EXERCISE_DATE" />
   <value enum="26" description="REDEMPTION_DATE" />
   <value enum="27" description="TRD_CNTNTN_EFCTV_DT" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="866" name="EventDate" type="LOCALMKTDATE" />
  <field number="867" name="EventPx" type="PRICE" />
  <field number="868" name="EventText" type="STRING" />
  <field number="869" name="PctAtRisk" type="PERCENTAGE" />
  <field number="870" name="NoInstrAttrib" type="NUMINGROUP" />
  <field number="871" name="InstrAttribType" type="INT">
   <value enum="1" description="FLAT" />
   <value enum="2" description="ZERO_COUPON" />
   <value enum="3" description="INTEREST_BEARING" />
   <value enum="4" description="NO_PERIODIC_PAYMENTS" />
   <value enum="5" description="VARIABLE_RATE" />
   <value enum="6" description="LESS_FEE_FOR_PUT" />
   <value enum="7" description="STEPPED_COUPON" />
   <value enum="8" description="COUPON_PERIOD" />
   <value enum="9" description="WHEN" />
   <value enum="10" description="ORIGINAL_ISSUE_DISCOUNT" />
   <value enum="11" description="CALLABLE" />
   <value enum="12" description="ESCROWED_TO_MATURITY" />
   <value enum="13" description="ESCROWED_TO_REDEMPTION_DATE" />
   <value enum="14" description="PRE_REFUNDED" />
   <value enum="15" description="IN_DEFAULT" />
   <value enum="16" description="UNRATED" />
   <value enum="17" description="TAXABLE" />
   <value enum="18" description="INDEXED" />
   <value enum="19" description="SUBJECT_TO_ALTERNATIVE_MINIMUM_TAX" />
   <value enum="20" description="ORIGINAL_ISSUE_DISCOUNT_PRICE" />
   <value enum="21" description="CALLABLE_BELOW_MATURITY_VALUE" />
   <value enum="22" description="CALLABLE_WITHOUT_NOTICE" />
   <value enum="23" description="PRICE_TICK_RULES_FOR_SECURITY" />
   <value enum="24" description="TRADE_TYPE_ELIGIBILITY_DETAILS_FOR_SECURITY" />
   <value enum="25" description="INSTRUMENT_DENOMINATOR" />
   <value enum="26" description="INSTRUMENT_NUMERATOR" />
   <value enum="27" description="INSTRUMENT_PRICE_PRECISION" />
   <value enum="28" description="INSTRUMENT_STRIKE_PRICE" />
   <value enum="29" description="TRADEABLE_INDICATOR" />
   <value enum="30" description="INSTRUMENT_ELIGIBLE_ANON_ORDERS" />
   <value enum="31" description="MIN_GUARANTEED_FILL_VOLUME" />
   <value enum="32" description="MIN_GUARANTEED_FILL_STATUS" />
   <value enum="33" description="TRADE_AT_SETTLEMENT_ELIGIBILITY" />
   <value enum="34" description="TEST_INSTRUMENT" />
   <value enum="35" description="DUMMY_INSTRUMENT" />
   <value enum="36" description="NEGATIVE_SETTLEMENT_PRICE_ELIGIBILITY" />
   <value enum="37" description="NEGATIVE_STRIKE_PRICE_ELIGIBILITY" />
   <value enum="38" description="US_STD_CONTRACT_IND" />
   <value enum="39" description="ADMITTED_TO_TRADING_ON_TRADING_VENUE" />
   <value enum="40" description="AVERAGE_DAILY_NOTIONAL_AMOUNT" />
   <value enum="41" description="AVERAGE_DAILY_NUMBER_TRADES" />
   <value enum="99" description="TEXT" />
  </field>
  <field number="872" name="InstrAttribValue" type="STRING" />
  <field number="873" name="DatedDate" type="LOCALMKTDATE" />
  <field number="874" name="InterestAccrualDate" type="LOCALMKTDATE" />
  <field number="875" name="CPProgram" type="INT">
   <value enum="1" description="PROGRAM3A3" />
   <value enum="2" description="PROGRAM42" />
   <value enum="3" description="PROGRAM3A2" />
   <value enum="4" description="PROGRAM3A3_AND3C7" />
   <value enum="5" description="PROGRAM3A4" />
   <value enum="6" description="PROGRAM3A5" />
   <value enum="7" description="PROGRAM3A7" />
   <value enum="8" description="PROGRAM3C7" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="876" name="CPRegType" type="STRING" />
  <field number="877" name="UnderlyingCPProgram" type="INT" />
  <field number="878" name="UnderlyingCPRegType" type="STRING" />
  <field number="879" name="UnderlyingQty" type="QTY" />
  <field number="880" name="TrdMatchID" type="STRING" />
  <field number="882" name="UnderlyingDirtyPrice" type="PRICE" />
  <field number="883" name="UnderlyingEndPrice" type="PRICE" />
  <field number="884" name="UnderlyingStartValue" type="AMT" />
  <field number="885" name="UnderlyingCurrentValue" type="AMT" />
  <field number="886" name="UnderlyingEndValue" type="AMT" />
  <field number="887" name="NoUnderlyingStips" type="NUMINGROUP" />
  <field number="888" name="UnderlyingStipType" type="STRING" />
  <field number="889" name="UnderlyingStipValue" type="STRING" />
  <field number="891" name="MiscFeeBasis" type="INT">
   <value enum="0" description="ABSOLUTE" />
   <value enum="1" description="PER_UNIT" />
   <value enum="2" description="PERCENTAGE" />
  </field>
  <field number="893" name="LastFragment" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="898" name="MarginRatio" type="PERCENTAGE" />
  <field number="911" name="TotNumReports" type="INT" />
  <field number="912" name="LastRptRequested" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="913" name="AgreementDesc" type="STRING" />
  <field number="914" name="AgreementID" type="STRING" />
  <field number="915" name="AgreementDate" type="LOCALMKTDATE" />
  <field number="916" name="StartDate" type="LOCALMKTDATE" />
  <field number="917" name="EndDate" type="LOCALMKTDATE" />
  <field number="918" name="AgreementCurrency" type="CURRENCY" />
  <field number="919" name="DeliveryType" type="INT">
   <value enum="0" description="VERSUS_PAYMENT" />
   <value enum="1" description="FREE" />
   <value enum="2" description="TRI_PARTY" />
   <value enum="3" description="HOLD_IN_CUSTODY" />
   <value enum="4" description="DELIVER_BY_VALUE" />
  </field>
  <field number="920" name="EndAccruedInterestAmt" type="AMT" />
  <field number="921" name="StartCash" type="AMT" />
  <field number="922" name="EndCash" type="AMT" />
  <field number="941" name="UnderlyingStrikeCurrency" type="CURRENCY" />
  <field number="942" name="LegStrikeCurrency" type="CURRENCY" />
  <field number="943" name="TimeBracket" type="STRING" />
  <field number="947" name="StrikeCurrency" type="CURRENCY" />
  <field number="948" name="NoNested3PartyIDs" type="NUMINGROUP" />
  <field number="949" name="Nested3PartyID" type="STRING" />
  <field number="950" name="Nested3PartyIDSource" type="CHAR" />
  <field number="951" name="Nested3PartyRole" type="INT" />
  <field number="952" name="NoNested3PartySubIDs" type="NUMINGROUP" />
  <field number="953" name="Nested3PartySubID" type="STRING" />
  <field number="954" name="Nested3PartySubIDType" type="INT" />
  <field number="955" name="LegContractSettlMonth" type="MONTHYEAR" />
  <field number="956" name="LegInterestAccrualDate" type="LOCALMKTDATE" />
  <field number="957" name="NoStrategyParameters" type="NUMINGROUP" />
  <field number="958" name="StrategyParameterName" type="STRING" />
  <field number="959" name="StrategyParameterType" type="INT">
   <value enum="1" description="INT" />
   <value enum="2" description="LENGTH" />
   <value enum="3" description="NUM_IN_GROUP" />
   <value enum="4" description="SEQ_NUM" />
   <value enum="5" description="TAG_NUM" />
   <value enum="6" description="FLOAT" />
   <value enum="7" description="QTY" />
   <value enum="8" description="PRICE" />
   <value enum="9" description="PRICE_OFFSET" />
   <value enum="10" description="AMT" />
   <value enum="11" description="PERCENTAGE" />
   <value enum="12" description="CHAR" />
   <value enum="13" description="BOOLEAN" />
   <value enum="14" description="STRING" />
   <value enum="15" description="MULTIPLE_CHAR_VALUE" />
   <value enum="16" description="CURRENCY" />
   <value enum="17" description="EXCHANGE" />
   <value enum="18" description="MONTH_YEAR" />
   <value enum="19" description="UTC_TIMESTAMP" />
   <value enum="20" description="UTC_TIME_ONLY" />
   <value enum="21" description="LOCAL_MKT_DATE" />
   <value enum="22" description="UTC_DATE_ONLY" />
   <value enum="23" description="DATA" />
   <value enum="24" description="MULTIPLE_STRING_VALUE" />
   <value enum="25" description="COUNTRY" />
   <value enum="26" description="LANGUAGE" />
   <value enum="27" description="TZ_TIME_ONLY" />
   <value enum="28" description="TZ_TIMESTAMP" />
   <value enum="29" description="TENOR" />
  </field>
  <field number="960" name="StrategyParameterValue" type="STRING" />
  <field number="961" name="HostCrossID" type="STRING" />
  <field number="963" name="MDReportID" type="INT" />
  <field number="964" name="SecurityReportID" type="INT" />
  <field number="965" name="SecurityStatus" type="STRING">
   <value enum="1" description="ACTIVE" />
   <value enum="2" description="INACTIVE" />
   <value enum="3" description="ACTIVE_CLOSING_ORDERS_ONLY" />
   <value enum="4" description="EXPIRED" />
   <value enum="5" description="DELISTED" />
   <value enum="6" description="KNOCKED_OUT" />
   <value enum="7" description="KNOCK_OUT_REVOKED" />
   <value enum="8" description="PENDING_EXPIRY" />
   <value enum="9" description="SUSPENDED" />
   <value enum="10" description="PUBLISHED" />
   <value enum="11" description="PENDING_DELETION" />
  </field>
  <field number="966" name="SettleOnOpenFlag" type="STRING" />
  <field number="967" name="StrikeMultiplier" type="FLOAT" />
  <field number="968" name="StrikeValue" type="FLOAT" />
  <field number="969" name="MinPriceIncrement" type="FLOAT" />
  <field number="970" name="PositionLimit" type="INT" />
  <field number="971" name="NTPositionLimit" type="INT" />
  <field number="972" name="UnderlyingAllocationPercent" type="PERCENTAGE" />
  <field number="973" name="UnderlyingCashAmount" type="AMT" />
  <field number="974" name="UnderlyingCashType" type="STRING">
   <value enum="FIXED" description="FIXED" />
   <value enum="DIFF" description="DIFF" />
  </field>
  <field number="975" name="UnderlyingSettlementType" type="INT">
   <value enum="2" description="T_PLUS1" />
   <value enum="4" description="T_PLUS3" />
   <value enum="5" description="T_PLUS4" />
  </field>
  <field number="996" name="UnitOfMeasure" type="STRING">
   <value enum="Bcf" description="BILLION_CUBIC_FEET" />
   <value enum="CBM" description="CUBIC_METERS" />
   <value enum="GJ" description="GIGAJOULES" />
   <value enum="kHR" description="HEAT_RATE" />
   <value enum="kWh" description="KILOWATT_HOURS" />
   <value enum="MHR" description="MEGA_HEAT_RATE" />
   <value enum="MMBtu" description="ONE_MILLION_BTU" />
   <value enum="MWh" description="MEGAWATT_HOURS" />
   <value enum="thm" description="THERMS" />
   <value enum="tnCO2" description="TONS_OF_CARBON_DIOXIDE" />
   <value enum="MMbbl" description="MILLION_BARRELS" />
   <value enum="Alw" description="ALLOWANCES" />
   <value enum="Bbl" description="BARRELS" />
   <value enum="BDFT" description="BOARD_FEET" />
   <value enum="Bu" description="BUSHELS" />
   <value enum="Ccy" description="CURRENCY" />
   <value enum="CDD" description="COOLING_DEGREE_DAY" />
   <value enum="CER" description="CERTIFIED_EMISSIONS_REDUCTION" />
   <value enum="CPD" description="CRITICAL_PRECIP_DAY" />
   <value enum="CRT" description="CLIMATE_RESERVE_TONNES" />
   <value enum="cwt" description="HUNDREDWEIGHT" />
   <value enum="day" description="DAY" />
   <value enum="dt" description="DRY_METRIC_TONS" />
   <value enum="EnvAllwnc" description="ENV_ALLWNC_CERT" />
   <value enum="EnvCrd" description="ENVIRONMENTAL_CREDIT" />
   <value enum="EnvOfst" description="ENVIRONMENTAL_OFFSET" />
   <value enum="g" description="GRAMS" />
   <value enum="Gal" description="GALLONS" />
   <value enum="GT" description="GROSS_TONS" />
   <value enum="HDD" description="HEATING_DEGREE_DAY" />
   <value enum="IPNT" description="INDEX_POINT" />
   <value enum="kg" description="KILOGRAMS" />
   <value enum="kL" description="KILOLITERS" />
   <value enum="kW-a" description="KILOWATT_YEAR" />
   <value enum="kW-d" description="KILOWATT_DAY" />
   <value enum="kW-h" description="KILOWATT_HOUR" />
   <value enum="kW-M" description="KILOWATT_MONTH" />
   <value enum="kW-min" description="KILOWATT_MINUTE" />
   <value enum="L" description="LITERS" />
   <value enum="lbs" description="POUNDS" />
   <value enum="MW-a" description="MEGAWATT_YEAR" />
   <value enum="MW-d" description="MEGAWATT_DAY" />
   <value enum="MW-h" description="MEGAWATT_HOUR" />
   <value enum="MW-M" description="MEGAWATT_MONTH" />
   <value enum="MW-min" description="MEGAWATT_MINUTE" />
   <value enum="oz_tr" description="TROY_OUNCES" />
   <value enum="PRINC" description="PRINCIPAL_WITH_RELATION_TO_DEBT_INSTRUMENT" />
   <value enum="t" description="METRIC_TONS" />
   <value enum="tn" description="TONS" />
   <value enum="a" description="ARE" />
   <value enum="ac" description="ACRE" />
   <value enum="cL" description="CENTILITER" />
   <value enum="cM" description="CENTIMETER" />
   <value enum="DGE" description="DIESEL_GALLON_EQUIVALENT" />
   <value enum="ft" description="FOOT" />
   <value enum="Gal_gb" description="GB_GALLON" />
   <value enum="GGE" description="GASOLINE_GALLON_EQUIVALENT" />
   <value enum="ha" description="HECTARE" />
   <value enum="in" description="INCH" />
   <value enum="kM" description="KILOMETER" />
   <value enum="M" description="METER" />
   <value enum="mi" description="MILE" />
   <value enum="mL" description="MILLILITER" />
   <value enum="mM" description="MILLIMETER" />
   <value enum="oz" description="US_OUNCE" />
   <value enum="pc" description="PIECE" />
   <value enum="pt" description="US_PINT" />
   <value enum="pt_gb" description="GB_PINT" />
   <value enum="qt" description="US_QUART" />
   <value enum="qt_gb" description="GB_QUART" />
   <value enum="SqcM" description="SQUARE_CENTIMETER" />
   <value enum="Sqft" description="SQUARE_FOOT" />
   <value enum="Sqin" description="SQUARE_INCH" />
   <value enum="SqkM" description="SQUARE_KILOMETER" />
   <value enum="SqM" description="SQUARE_METER" />
   <value enum="Sqmi" description="SQUARE_MILE" />
   <value enum="SqmM" description="SQUARE_MILLIMETER" />
   <value enum="Sqyd" description="SQUARE_YARD" />
   <value enum="yd" description="YARD" />
   <value enum="USD" description="US_DOLLARS" />
  </field>
  <field number="997" name="TimeUnit" type="STRING">
   <value enum="H" description="HOUR" />
   <value enum="Min" description="MINUTE" />
   <value enum="S" description="SECOND" />
   <value enum="D" description="DAY" />
   <value enum="Wk" description="WEEK" />
   <value enum="Mo" description="MONTH" />
   <value enum="Yr" description="YEAR" />
   <value enum="Q" description="QUARTER" />
  </field>
  <field number="998" name="UnderlyingUnitOfMeasure" type="STRING" />
  <field number="999" name="LegUnitOfMeasure" type="STRING" />
  <field number="1000" name="UnderlyingTimeUnit" type="STRING" />
  <field number="1001" name="LegTimeUnit" type="STRING" />
  <field number="1003" name="TradeID" type="STRING" />
  <field number="1017" name="LegOptionRatio" type="FLOAT" />
  <field number="1018" name="NoInstrumentParties" type="NUMINGROUP" />
  <field number="1019" name="InstrumentPartyID" type="STRING" />
  <field number="1020" name="TradeVolume" type="QTY" />
  <field number="1021" name="MDBookType" type="INT">
   <value enum="1" description="TOP_OF_BOOK" />
   <value enum="2" description="PRICE_DEPTH" />
   <value enum="3" description="ORDER_DEPTH" />
  </field>
  <field number="1022" name="MDFeedType" type="STRING" />
  <field number="1023" name="MDPriceLevel" type="INT" />
  <field number="1024" name="MDOriginType" type="INT">
   <value enum="0" description="BOOK" />
   <value enum="1" description="OFF_BOOK" />
   <value enum="2" description="CROSS" />
   <value enum="3" description="QUOTE_DRIVEN_MARKET" />
   <value enum="4" description="DARK_ORDER_BOOK" />
   <value enum="5" description="AUCTION_DRIVEN_MARKET" />
   <value enum="6" description="QUOTE_NEGOTIATION" />
   <value enum="7" description="VOICE_NEGOTIATION" />
   <value enum="8" description="HYBRID_MARKET" />
  </field>
  <field number="1025" name="FirstPx" type="PRICE" />
  <field number="1026" name="MDEntrySpotRate" type="FLOAT" />
  <field number="1027" name="MDEntryForwardPoints" type="PRICEOFFSET" />
  <field number="1028" name="ManualOrderIndicator" type="BOOLEAN" />
  <field number="1029" name="CustDirectedOrder" type="BOOLEAN" />
  <field number="1030" name="ReceivedDeptID" type="STRING" />
  <field number="1031" name="CustOrderHandlingInst" type="MULTIPLESTRINGVALUE">
   <value enum="A" description="PHONE_SIMPLE" />
   <value enum="B" description="PHONE_COMPLEX" />
   <value enum="C" description="FCM_PROVIDED_SCREEN" />
   <value enum="D" description="OTHER_PROVIDED_SCREEN" />
   <value enum="E" description="CLIENT_PROVIDED_PLATFORM_CONTROLLED_BY_FCM" />
   <value enum="F" description="CLIENT_PROVIDED_PLATFORM_DIRECT_TO_EXCHANGE" />
   <value enum="H" description="ALGO_ENGINE" />
   <value enum="J" description="PRICE_AT_EXECUTION" />
   <value enum="W" description="DESK_ELECTRONIC" />
   <value enum="X" description="DESK_PIT" />
   <value enum="Y" description="CLIENT_ELECTRONIC" />
   <value enum="Z" description="CLIENT_PIT" />
   <value enum="ADD" description="ADD_ON_ORDER" />
   <value enum="AON" description="ALL_OR_NONE" />
   <value enum="CND" description="CONDITIONAL_ORDER" />
   <value enum="CNH" description="CASH_NOT_HELD" />
   <value enum="CSH" description="DELIVERY_INSTRUCTIONS_CASH" />
   <value enum="DIR" description="DIRECTED_ORDER" />
   <value enum="DLO" description="DISCRETIONARY_LIMIT_ORDER" />
   <value enum="E.W" description="EXCHANGE_FOR_PHYSICAL_TRANSACTION" />
   <value enum="FOK" description="FILL_OR_KILL" />
   <value enum="IDX" description="INTRA_DAY_CROSS" />
   <value enum="IO" description="IMBALANCE_ONLY" />
   <value enum="IOC" description="IMMEDIATE_OR_CANCEL" />
   <value enum="ISO" description="INTERMARKET_SWEEP_ORDER" />
   <value enum="LOO" description="LIMIT_ON_OPEN" />
   <value enum="LOC" description="LIMIT_ON_CLOSE" />
   <value enum="MAO" description="MARKET_AT_OPEN" />
   <value enum="MAC" description="MARKET_AT_CLOSE" />
   <value enum="MOO" description="MARKET_ON_OPEN" />
   <value enum="MOC" description="MARKET_ON_CLOSE" />
   <value enum="MPT" description="MERGER_RELATED_TRANSFER_POSITION" />
   <value enum="MQT" description="MINIMUM_QUANTITY" />
   <value enum="MTL" description="MARKET_TO_LIMIT" />
   <value enum="ND" description="DELIVERY_INSTRUCTIONS_NEXT_DAY" />
   <value enum="NH" description="NOT_HELD" />
   <value enum="OPT" description="OPTIONS_RELATED_TRANSACTION" />
   <value enum="OVD" description="OVER_THE_DAY" />
   <value enum="PEG" description="PEGGED" />
   <value enum="RSV" description="RESERVE_SIZE_ORDER" />
   <value enum="S.W" description="STOP_STOCK_TRANSACTION" />
   <value enum="SCL" description="SCALE" />
   <value enum="SLR" description="DELIVERY_INSTRUCTIONS_SELLERS_OPTION" />
   <value enum="TMO" description="TIME_ORDER" />
   <value enum="TS" description="TRAILING_STOP" />
   <value enum="WRK" description="WORK" />
   <value enum="F0" description="STAY_ON_OFFERSIDE" />
   <value enum="F3" description="GO_ALONG" />
   <value enum="F6" description="PARTICIPATE_DO_NOT_INITIATE" />
   <value enum="F7" description="STRICT_SCALE" />
   <value enum="F8" description="TRY_TO_SCALE" />
   <value enum="F9" description="STAY_ON_BIDSIDE" />
   <value enum="FA" description="NO_CROSS" />
   <value enum="FB" description="OK_TO_CROSS" />
   <value enum="FC" description="CALL_FIRST" />
   <value enum="FD" description="PERCENT_OF_VOLUME" />
   <value enum="FH" description="REINSTATE_ON_SYSTEM_FAILURE" />
   <value enum="FI" description="INSTITUTION_ONLY" />
   <value enum="FJ" description="REINSTATE_ON_TRADING_HALT" />
   <value enum="FK" description="CANCEL_ON_TRADING_HALF" />
   <value enum="FL" description="LAST_PEG" />
   <value enum="FM" description="MID_PRICE_PEG" />
   <value enum="FN" description="NON_NEGOTIABLE" />
   <value enum="FO" description="OPENING_PEG" />
   <value enum="FP" description="MARKET_PEG" />
   <value enum="FQ" description="CANCEL_ON_SYSTEM_FAILURE" />
   <value enum="FR" description="PRIMARY_PEG" />
   <value enum="FS" description="SUSPEND" />
   <value enum="FT" description="FIXED_PEG_TO_LOCAL_BBO" />
   <value enum="FW" description="PEG_TO_VWAP" />
   <value enum="FX" description="TRADE_ALONG" />
   <value enum="FY" description="TRY_TO_STOP" />
   <value enum="FZ" description="CANCEL_IF_NOT_BEST" />
   <value enum="Fb" description="STRICT_LIMIT" />
   <value enum="Fc" description="IGNORE_PRICE_VALIDITY_CHECKS" />
   <value enum="Fd" description="PEG_TO_LIMIT_PRICE" />
   <value enum="Fe" description="WORK_TO_TARGET_STRATEGY" />
   <value enum="G" description="G_ORDER_AND_FCMAP_IOR_FIX" />
  </field>
  <field number="1032" name="OrderHandlingInstSource" type="INT">
   <value enum="1" description="FINRAOATS" />
   <value enum="2" description="FIA_EXECUTION_SOURCE_CODE" />
  </field>
  <field number="1033" name="DeskType" type="STRING">
   <value enum="A" description="AGENCY" />
   <value enum="AR" description="ARBITRAGE" />
   <value enum="B" description="BLOCK_TRADING" />
   <value enum="C" description="CONVERTIBLE_DESK" />
   <value enum="CR" description="CENTRAL_RISK_BOOKS" />
   <value enum="D" description="DERIVATIVES" />
   <value enum="EC" description="EQUITY_CAPITAL_MARKETS" />
   <value enum="IN" description="INTERNATIONAL" />
   <value enum="IS" description="INSTITUTIONAL" />
   <value enum="O" description="OTHER" />
   <value enum="PF" description="PREFERRED_TRADING" />
   <value enum="PR" description="PROPRIETARY" />
   <value enum="PT" description="PROGRAM_TRADING" />
   <value enum="S" description="SALES" />
   <value enum="SW" description="SWAPS" />
   <value enum="T" description="TRADING_DESK_SYSTEM" />
   <value enum="TR" description="TREASURY" />
   <value enum="FB" description="FLOOR_BROKER" />
  </field>
  <field number="1034" name="DeskTypeSource" type="INT">
   <value enum="1" description="FINRAOATS" />
  </field>
  <field number="1035" name="DeskOrderHandlingInst" type="MULTIPLESTRINGVALUE" />
  <field number="1038" name="UnderlyingCapValue" type="AMT" />
  <field number="1039" name="UnderlyingSettlMethod" type="STRING" />
  <field number="1044" name="UnderlyingAdjustedQuantity" type="QTY" />
  <field number="1045" name="UnderlyingFXRate" type="FLOAT" />
  <field number="1046" name="UnderlyingFXRateCalc" type="CHAR">
   <value enum="D" description="DIVIDE" />
   <value enum="M" description="MULTIPLY" />
  </field>
  <field number="1048" name="DealingCapacity" type="CHAR">
   <value enum="A" description="AGENT" />
   <value enum="P" description="PRINCIPAL" />
   <value enum="R" description="RISKLESS_PRINCIPAL" />
  </field>
  <field number="1049" name="InstrmtAssignmentMethod" type="CHAR">
   <value enum="P" description="PRO_RATA" />
   <value enum="R" description="RANDOM" />
  </field>
  <field number="1050" name="InstrumentPartyIDSource" type="CHAR" />
  <field number="1051" name="InstrumentPartyRole" type="INT" />
  <field number="1052" name="NoInstrumentPartySubIDs" type="NUMINGROUP" />
  <field number="1053" name="InstrumentPartySubID" type="STRING" />
  <field number="1054" name="InstrumentPartySubIDType" type="INT" />
  <field number="1056" name="CalculatedCcyLastQty" type="QTY" />
  <field number="1057" name="AggressorIndicator" type="BOOLEAN">
   <value enum="Y" description="YES" />
   <value enum="N" description="NO" />
  </field>
  <field number="1058" name="NoUndlyInstrumentParties" type="NUMINGROUP" />
  <field number="1059" name="UnderlyingInstrumentPartyID" type="STRING" />
  <field number="1060" name="UnderlyingInstrumentPartyIDSource" type="CHAR" />
  <field number="1061" name="UnderlyingInstrumentPartyRole" type="INT" />
  <field number="1062" name="NoUndlyInstrumentPartySubIDs" type="NUMINGROUP" />
  <field number="1063" name="UnderlyingInstrumentPartySubID" type="STRING" />
  <field number="1064" name="UnderlyingInstrumentPartySubIDType" type="INT" />
  <field number="1065" name="BidSwapPoints" type="PRICEOFFSET" />
  <field number="1066" name="OfferSwapPoints" type="PRICEOFFSET" />
  <field number="1067" name="LegBidForwardPoints" type="PRICEOFFSET" />
  <field number="1068" name="LegOfferForwardPoints" type="PRICEOFFSET" />
  <field number="1069" name="SwapPoints" type="PRICEOFFSET" />
  <field number="1070" name="MDQuoteType" type="INT">
   <value enum="0" description="INDICATIVE" />
   <value enum="1" description="TRADEABLE" />
   <value enum="2" description="RESTRICTED_TRADEABLE" />
   <value enum="3" description="COUNTER" />
   <value enum="4" description="INDICATIVE_AND_TRADEABLE" />
  </field>
  <field number="1071" name="LastSwapPoints" type="PRICEOFFSET" />
  <field number="1073" name="LegLastForwardPoints" type="PRICEOFFSET" />
  <field number="1074" name="LegCalculatedCcyLastQty" type="QTY" />
  <field number="1075" name="LegGrossTradeAmt" type="AMT" />
  <field number="1079" name="MaturityTime" type="TZTIMEONLY" />
  <field number="1080" name="RefOrderID" type="STRING" />
  <field number="1081" name="RefOrderIDSource" type="CHAR">
   <value enum="0" description="SECONDARY_ORDER_ID" />
   <value enum="1" description="ORDER_ID" />
   <value enum="2" description="MD_ENTRY_ID" />
   <value enum="3" description="QUOTE_ENTRY_ID" />
   <value enum="4" description="ORIGINAL_ORDER_ID" />
   <value enum="5" description="QUOTE_ID" />
   <value enum="6" description="QUOTE_REQ_ID" />
   <value enum="7" description="PREVIOUS_ORDER_IDENTIFIER" />
   <value enum="8" description="PREVIOUS_QUOTE_IDENTIFIER" />
   <value enum="9" description="PARENT_ORDER_IDENTIFIER" />
   <value enum="A" description="MANUAL_ORDER_IDENTIFIER" />
  </field>
  <field number="1082" name="SecondaryDisplayQty" type="QTY" />
  <field number="1083" name="DisplayWhen" type="CHAR">
   <value enum="1" description="IMMEDIATE" />
   <value enum="2" description="EXHAUST" />
  </field>
  <field number="1084" name="DisplayMethod" type="CHAR">
   <value enum="1" description="INITIAL" />
   <value enum="2" description="NEW" />
   <value enum="3" description="RANDOM" />
   <value enum="4" description="UNDISCLOSED" />
  </field>
  <field number="1085" name="DisplayLowQty" type="QTY" />
  <field number="1086" name="DisplayHighQty" type="QTY" />
  <field number="1087" name="DisplayMinIncr" type="QTY" />
  <field number="1088" name="RefreshQty" type="QTY" />
  <field number="1089" name="MatchIncrement" type="QTY" />
  <field number="1090" name="MaxPriceLevels" type="INT" />
  <field number="1091" name="PreTradeAnonymity" type="BOOLEAN" />
  <field number="1092" name="PriceProtectionScope" type="CHAR">
   <value enum="0" description="NONE" />
   <value enum="1" description="LOCAL" />
   <value enum="2" description="NATIONAL" />
   <value enum="3" description="GLOBAL" />
  </field>
  <field number="1093" name="LotType" type="CHAR">
   <value enum="1" description="ODD_LOT" />
   <value enum="2" description="ROUND_LOT" />
   <value enum="3" description="BLOCK_LOT" />
   <value enum="4" description="ROUND_LOT_BASED_UPON" />
  </field>
  <field number="1094" name="PegPriceType" type="INT">
   <value enum="1" description="LAST_PEG" />
   <value enum="2" description="MID_PRICE_PEG" />
   <value enum="3" description="OPENING_PEG" />
   <value enum="4" description="MARKET_PEG" />
   <value enum="5" description="PRIMARY_PEG" />
   <value enum="7" description="PEG_TO_VWAP" />
   <value enum="8" description="TRAILING_STOP_PEG" />
   <value enum="9" description="PEG_TO_LIMIT_PRICE" />
   <value enum="10" description="SHORT_SALE_MIN_PRICE_PEG" />
  </field>
  <field number="1095" name="PeggedRefPrice" type="PRICE" />
  <field number="1096" name="PegSecurityIDSource" type="STRING" />
  <field number="1097" name="PegSecurityID" type="STRING" />
  <field number="1098" name="PegSymbol" type="STRING" />
  <field number="1099" name="PegSecurityDesc" type="STRING" />
  <field number="1100" name="TriggerType" type="CHAR">
   <value enum="1" description="PARTIAL_EXECUTION" />
   <value enum="2" description="SPECIFIED_TRADING_SESSION" />
   <value enum="3" description="NEXT_AUCTION" />
   <value enum="4" description="PRICE_MOVEMENT" />
   <value enum="5" description="ON_ORDER_ENTRY_OR_MODIFICATION" />
  </field>
  <field number="1101" name="TriggerAction" type="CHAR">
   <value enum="1" description="ACTIVATE" />
   <value enum="2" description="MODIFY" />
   <value enum="3" description="CANCEL" />
  </field>
  <field number="1102" name="TriggerPrice" type="PRICE" />
  <field number="1103" name="TriggerSymbol" type="STRING" />
  <field number="1104" name="TriggerSecurityID" type="STRING" />
  <field number="1105" name="TriggerSecurityIDSource" type="STRING" />
  <field number="1106" name="TriggerSecurityDesc" type="STRING" />
  <field number="1107" name="TriggerPriceType" type="CHAR">
   <value enum="1" description="BEST_OFFER" />
   <value enum="2" description="LAST_TRADE" />
   <value enum="3" description="BEST_BID" />
   <value enum="4" description="BEST_BID_OR_LAST_TRADE" />
   <value enum="5" description="BEST_OFFER_OR_LAST_TRADE" />
   <value enum="6" description="BEST_MID" />
  </field>
  <field number="1108" name="TriggerPriceTypeScope" type="CHAR">
   <value enum="0" description="NONE" />
   <value enum="1" description="LOCAL" />
   <value enum="2" description="NATIONAL" />
   <value enum="3" description="GLOBAL" />
  </field>
  <field number="1109" name="TriggerPriceDirection" type="CHAR">
   <value enum="U" description="UP" />
   <value enum="D" description="DOWN" />
  </field>
  <field number="1110" name="TriggerNewPrice" type="PRICE" />
  <field number="1111" name="TriggerOrderType" type="CHAR">
   <value enum="1" description="MARKET" />
   <value enum="2" description="LIMIT" />
  </field>
  <field number="1112" name="TriggerNewQty" type="QTY" />
  <field number="1113" name="TriggerTradingSessionID" type="STRING" />
  <field number="1114" name="TriggerTradingSessionSubID" type="STRING" />
  <field number="1115" name="OrderCategory" type="CHAR">
   <value enum="1" description="ORDER" />
   <value enum="2" description="QUOTE" />
   <value enum="3" description="PRIVATELY_NEGOTIATED_TRADE" />
   <value enum="4" description="MULTILEG_ORDER" />
   <value enum="5" description="LINKED_ORDER" />
   <value enum="6" description="QUOTE_REQUEST" />
   <value enum="7" description="IMPLIED_ORDER" />
   <value enum="8" description="CROSS_ORDER" />
   <value enum="9" description="STREAMING_PRICE" />
   <value enum="A" description="INTERNAL_CROSS_ORDER" />
  </field>
  <field number="1116" name="NoRootPartyIDs" type="NUMINGROUP" />
  <field number="1117" name="RootPartyID" type="STRING" />
  <field number="1118" name="RootPartyIDSource" type="CHAR" />
  <field number="1119" name="RootPartyRole" type="INT" />
  <field number="1120" name="NoRootPartySubIDs" type="NUMINGROUP" />
  <field number="1121" name="RootPartySubID" type="STRING" />
  <field number="1122" name="RootPartySubIDType" type="INT" />
  <field number="1130" name="RefApplVerID" type="STRING" />
  <field number="1131" name="RefCstmApplVerID" type="STRING" />
  <field number="1133" name="ExDestinationIDSource" type="CHAR">
   <value enum="B" description="BIC" />
   <value enum="C" description="GENERAL_IDENTIFIER" />
   <value enum="D" description="PROPRIETARY" />
   <value enum="E" description="ISO_COUNTRY_CODE" />
   <value enum="G" description="MIC" />
  </field>
  <field number="1138" name="DisplayQty" type="QTY" />
  <field number="1213" name="UnderlyingMaturityTime" type="TZTIMEONLY" />
  <field number="1212" name="LegMaturityTime" type="TZTIMEONLY" />
  <field number="1140" name="MaxTradeVol" type="QTY" />
  <field number="1141" name="NoMDFeedTypes" type="NUMINGROUP" />
  <field number="1142" name="MatchAlgorithm" type="STRING" />
  <field number="1143" name="MaxPriceVariation" type="FLOAT" />
  <field number="1144" name="ImpliedMarketIndicator" type="INT">
   <value enum="0" description="NOT_IMPLIED" />
   <value enum="1" description="IMPLIED_IN" />
   <value enum="2" description="IMPLIED_OUT" />
   <value enum="3" description="BOTH_IMPLIED_IN_AND_IMPLIED_OUT" />
  </field>
  <field number="1145" name="EventTime" type="UTCTIMESTAMP" />
  <field number="1146" name="MinPriceIncrementAmount" type="AMT" />
  <field number="1147" name="UnitOfMeasureQty" type="QTY" />
  <field number="1148" name="LowLimitPrice" type="PRICE" />
  <field number="1149" name="HighLimitPrice" type="PRICE" />
  <field number="1150" name="TradingReferencePrice" type="PRICE" />
  <field number="1151" name="SecurityGroup" type="STRING" />
  <field number="1166" name="QuoteMsgID" type="STRING" />
  <field number="1167" name="QuoteEntryStatus" type="INT">
   <value enum="0" description="ACCEPTED" />
   <value enum="5" description="REJECTED" />
   <value enum="6" description="REMOVED_FROM_MARKET" />
   <value enum="7" description="EXPIRED" />
   <value enum="12" description="LOCKED_MARKET_WARNING" />
   <value enum="13" description="CROSS_MARKET_WARNING" />
   <value enum="14" description="CANCELED_DUE_TO_LOCK_MARKET" />
   <value enum="15" description="CANCELED_DUE_TO_CROSS_MARKET" />
   <value enum="16" description="ACTIVE" />
  </field>
  <field number="1168" name="TotNoCxldQuotes" type="INT" />
  <field number="1169" name="TotNoAccQuotes" type="INT" />
  <field number="1170" name="TotNoRejQuotes" type="INT" />
  <field number="1171" name="PrivateQuote" type="BOOLEAN">
   <value enum="Y" description="YES" />
   <value enum="N" description="NO" />
  </field>
  <field number="1172" name="RespondentType" type="INT">
   <value enum="1" description="ALL_MARKET_PARTICIPANTS" />
   <value enum="2" description="SPECIFIED_MARKET_PARTICIPANTS" />
   <value enum="3" description="ALL_MARKET_MAKERS" />
   <value enum="4" description="PRIMARY_MARKET_MAKER" />
  </field>
  <field number="1173" name="MDSubBookType" type="INT" />
  <field number="1174" name="SecurityTradingEvent" type="INT">
   <value enum="1" description="ORDER_IMBALANCE" />
   <value enum="2" description="TRADING_RESUMES" />
   <value enum="3" description="PRICE_VOLATILITY_INTERRUPTION" />
   <value enum="4" description="CHANGE_OF_TRADING_SESSION" />
   <value enum="5" description="CHANGE_OF_TRADING_SUBSESSION" />
   <value enum="6" description="CHANGE_OF_SECURITY_TRADING_STATUS" />
   <value enum="7" description="CHANGE_OF_BOOK_TYPE" />
   <value enum="8" description="CHANGE_OF_MARKET_DEPTH" />
   <value enum="9" description="CORPORATE_ACTION" />
  </field>
  <field number="1175" name="NoStatsIndicators" type="NUMINGROUP" />
  <field number="1176" name="StatsType" type="INT">
   <value enum="1" description="EXCHANGE_LAST" />
   <value enum="2" description="HIGH" />
   <value enum="3" description="AVERAGE_PRICE" />
   <value enum="4" description="TURNOVER" />
  </field>
  <field number="1177" name="NoOfSecSizes" type="NUMINGROUP" />
  <field number="1178" name="MDSecSizeType" type="INT">
   <value enum="1" description="CUSTOMER" />
   <value enum="2" description="CUSTOMER_PROFESSIONAL" />
   <value enum="3" description="DO_NOT_TRADE_THROUGH" />
  </field>
  <field number="1179" name="MDSecSize" type="QTY" />
  <field number="1180" name="ApplID" type="STRING" />
  <field number="1181" name="ApplSeqNum" type="SEQNUM" />
  <field number="1184" name="SecurityXMLLen" type="LENGTH" />
  <field number="1185" name="SecurityXML" type="STRING" />
  <field number="1186" name="SecurityXMLSchema" type="STRING" />
  <field number="1187" name="RefreshIndicator" type="BOOLEAN" />
  <field number="1188" name="Volatility" type="FLOAT" />
  <field number="1189" name="TimeToExpiration" type="FLOAT" />
  <field number="1190" name="RiskFreeRate" type="FLOAT" />
  <field number="1191" name="PriceUnitOfMeasure" type="STRING" />
  <field number="1192" name="PriceUnitOfMeasureQty" type="QTY" />
  <field number="1193" name="SettlMethod" type="STRING">
   <value enum="C" description="CASH_SETTLEMENT_REQUIRED" />
   <value enum="P" description="PHYSICAL_SETTLEMENT_REQUIRED" />
   <value enum="E" description="ELECTION" />
  </field>
  <field number="1194" name="ExerciseStyle" type="INT">
   <value enum="0" description="EUROPEAN" />
   <value enum="1" description="AMERICAN" />
   <value enum="2" description="BERMUDA" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="1419" name="UnderlyingExerciseStyle" type="INT" />
  <field number="1420" name="LegExerciseStyle" type="INT" />
  <field number="1195" name="OptPayoutAmount" type="AMT" />
  <field number="1196" name="PriceQuoteMethod" type="STRING">
   <value enum="STD" description="STANDARD" />
   <value enum="INX" description="INDEX" />
   <value enum="INT" description="INTEREST_RATE_INDEX" />
   <value enum="PCTPAR" description="PERCENT_OF_PAR" />
  </field>
  <field number="1197" name="ValuationMethod" type="STRING">
   <value enum="EQTY" description="PREMIUM_STYLE" />
   <value enum="FUT" description="FUTURES_STYLE_MARK_TO_MARKET" />
   <value enum="FUTDA" description="FUTURES_STYLE_WITH_AN_ATTACHED_CASH_ADJUSTMENT" />
   <value enum="CDS" description="CDS_STYLE_COLLATERALIZATION" />
   <value enum="CDSD" description="CDS_IN_DELIVERY_USE_RECOVERY_RATE_TO_CALCULATE" />
  </field>
  <field number="1198" name="ListMethod" type="INT">
   <value enum="0" description="PRE_LISTED_ONLY" />
   <value enum="1" description="USER_REQUESTED" />
  </field>
  <field number="1199" name="CapPrice" type="PRICE" />
  <field number="1200" name="FloorPrice" type="PRICE" />
  <field number="1201" name="NoStrikeRules" type="NUMINGROUP" />
  <field number="1202" name="StartStrikePxRange" type="PRICE" />
  <field number="1203" name="EndStrikePxRange" type="PRICE" />
  <field number="1204" name="StrikeIncrement" type="FLOAT" />
  <field number="1205" name="NoTickRules" type="NUMINGROUP" />
  <field number="1206" name="StartTickPriceRange" type="PRICE" />
  <field number="1207" name="EndTickPriceRange" type="PRICE" />
  <field number="1208" name="TickIncrement" type="PRICE" />
  <field number="1209" name="TickRuleType" type="INT">
   <value enum="0" description="REGULAR_TRADING" />
   <value enum="1" description="VARIABLE_CABINET" />
   <value enum="2" description="FIXED_CABINET" />
   <value enum="3" description="TRADED_AS_A_SPREAD_LEG" />
   <value enum="4" description="SETTLED_AS_A_SPREAD_LEG" />
   <value enum="5" description="TRADED_AS_SPREAD" />
  </field>
  <field number="1210" name="NestedInstrAttribType" type="INT" />
  <field number="1211" name="NestedInstrAttribValue" type="STRING" />
  <field number="1222" name="MaturityRuleID" type="STRING" />
  <field number="1223" name="StrikeRuleID" type="STRING" />
  <field number="1226" name="EndMaturityMonthYear" type="MONTHYEAR" />
  <field number="1227" name="ProductComplex" type="STRING" />
  <field number="1229" name="MaturityMonthYearIncrement" type="INT" />
  <field number="1231" name="MinLotSize" type="QTY" />
  <field number="1232" name="NoExecInstRules" type="NUMINGROUP" />
  <field number="1234" name="NoLotTypeRules" type="NUMINGROUP" />
  <field number="1235" name="NoMatchRules" type="NUMINGROUP" />
  <field number="1236" name="NoMaturityRules" type="NUMINGROUP" />
  <field number="1237" name="NoOrdTypeRules" type="NUMINGROUP" />
  <field number="1239" name="NoTimeInForceRules" type="NUMINGROUP" />
  <field number="1241" name="StartMaturityMonthYear" type="MONTHYEAR" />
  <field number="1242" name="FlexProductEligibilityIndicator" type="BOOLEAN" />
  <field number="1244" name="FlexibleIndicator" type="BOOLEAN" />
  <field number="1245" name="TradingCurrency" type="CURRENCY" />
  <field number="1300" name="MarketSegmentID" type="STRING" />
  <field number="1301" name="MarketID" type="EXCHANGE" />
  <field number="1302" name="MaturityMonthYearIncrementUnits" type="INT">
   <value enum="0" description="MONTHS" />
   <value enum="1" description="DAYS" />
   <value enum="2" description="WEEKS" />
   <value enum="3" description="YEARS" />
  </field>
  <field number="1303" name="MaturityMonthYearFormat" type="INT">
   <value enum="0" description="YEAR_MONTH_ONLY" />
   <value enum="1" description="YEAR_MONTH_DAY" />
   <value enum="2" description="YEAR_MONTH_WEEK" />
  </field>
  <field number="1304" name="StrikeExerciseStyle" type="INT" />
  <field number="1306" name="PriceLimitType" type="INT">
   <value enum="0" description="PRICE" />
   <value enum="1" description="TICKS" />
   <value enum="2" description="PERCENTAGE" />
  </field>
  <field number="1308" name="ExecInstValue" type="MULTIPLECHARVALUE" />
  <field number="1309" name="NoTradingSessionRules" type="NUMINGROUP" />
  <field number="1310" name="NoMarketSegments" type="NUMINGROUP" />
  <field number="1312" name="NoNestedInstrAttrib" type="NUMINGROUP" />
  <field number="1358" name="LegPutOrCall" type="INT" />
  <field number="1224" name="LegUnitOfMeasureQty" type="QTY" />
  <field number="1421" name="LegPriceUnitOfMeasure" type="STRING" />
  <field number="1422" name="LegPriceUnitOfMeasureQty" type="QTY" />
  <field number="1423" name="UnderlyingUnitOfMeasureQty" type="QTY" />
  <field number="1424" name="UnderlyingPriceUnitOfMeasure" type="STRING" />
  <field number="1425" name="UnderlyingPriceUnitOfMeasureQty" type="QTY" />
  <field number="1328" name="RejectText" type="STRING" />
  <field number="1406" name="RefApplExtID" type="INT" />
  <field number="1367" name="LegAllocSettlCurrency" type="CURRENCY" />
  <field number="1361" name="TotNoFills" type="INT" />
  <field number="1362" name="NoFills" type="NUMINGROUP" />
  <field number="1363" name="FillExecID" type="STRING" />
  <field number="1364" name="FillPx" type="PRICE" />
  <field number="1365" name="FillQty" type="QTY" />
  <field number="1366" name="LegAllocID" type="STRING" />
  <field number="1368" name="TradSesEvent" type="INT">
   <value enum="0" description="TRADING_RESUMES" />
   <value enum="1" description="CHANGE_OF_TRADING_SESSION" />
   <value enum="2" description="CHANGE_OF_TRADING_SUBSESSION" />
   <value enum="3" description="CHANGE_OF_TRADING_STATUS" />
  </field>
  <field number="1369" name="MassActionReportID" type="STRING" />
  <field number="1370" name="NoNotAffectedOrders" type="NUMINGROUP" />
  <field number="1371" name="NotAffectedOrderID" type="STRING" />
  <field number="1372" name="NotAffOrigClOrdID" type="STRING" />
  <field number="1377" name="MultilegModel" type="INT">
   <value enum="0" description="PREDEFINED_MULTILEG_SECURITY" />
   <value enum="1" description="USER_DEFINED_MULTILEG_SECURITY" />
   <value enum="2" description="USER_DEFINED" />
  </field>
  <field number="1378" name="MultilegPriceMethod" type="INT">
   <value enum="0" description="NET_PRICE" />
   <value enum="1" description="REVERSED_NET_PRICE" />
   <value enum="2" description="YIELD_DIFFERENCE" />
   <value enum="3" description="INDIVIDUAL" />
   <value enum="4" description="CONTRACT_WEIGHTED_AVERAGE_PRICE" />
   <value enum="5" description="MULTIPLIED_PRICE" />
  </field>
  <field number="1379" name="LegVolatility" type="FLOAT" />
  <field number="1380" name="DividendYield" type="PERCENTAGE" />
  <field number="1381" name="LegDividendYield" type="PERCENTAGE" />
  <field number="1383" name="LegCurrencyRatio" type="FLOAT" />
  <field number="1384" name="LegExecInst" type="MULTIPLECHARVALUE" />
  <field number="1385" name="ContingencyType" type="INT">
   <value enum="1" description="ONE_CANCELS_THE_OTHER" />
   <value enum="2" description="ONE_TRIGGERS_THE_OTHER" />
   <value enum="3" description="ONE_UPDATES_THE_OTHER_ABSOLUTE" />
   <value enum="4" description="ONE_UPDATES_THE_OTHER_PROPORTIONAL" />
   <value enum="5" description="BID_AND_OFFER" />
   <value enum="6" description="BID_AND_OFFER_OCO" />
  </field>
  <field number="1390" name="TradePublishIndicator" type="INT">
   <value enum="0" description="DO_NOT_PUBLISH_TRADE" />
   <value enum="1" description="PUBLISH_TRADE" />
   <value enum="2" description="DEFERRED_PUBLICATION" />
   <value enum="3" description="PUBLISHED" />
  </field>
  <field number="1350" name="ApplLastSeqNum" type="SEQNUM" />
  <field number="1352" name="ApplResendFlag" type="BOOLEAN" />
  <field number="1411" name="Nested4PartySubIDType" type="INT" />
  <field number="1412" name="Nested4PartySubID" type="STRING" />
  <field number="1413" name="NoNested4PartySubIDs" type="NUMINGROUP" />
  <field number="1414" name="NoNested4PartyIDs" type="NUMINGROUP" />
  <field number="1415" name="Nested4PartyID" type="STRING" />
  <field number="1416" name="Nested4PartyIDSource" type="CHAR" />
  <field number="1417" name="Nested4PartyRole" type="INT" />
  <field number="1418" name="LegLastQty" type="QTY" />
  <field number="1430" name="VenueType" type="CHAR">
   <value enum="E" description="ELECTRONIC" />
   <value enum="P" description="PIT" />
   <value enum="X" description="EX_PIT" />
   <value enum="C" description="CLEARING_HOUSE" />
   <value enum="R" description="REGISTERED_MARKET" />
   <value enum="O" description="OFF_MARKET" />
   <value enum="B" description="CENTRAL_LIMIT_ORDER_BOOK" />
   <value enum="Q" description="QUOTE_DRIVEN_MARKET" />
   <value enum="D" description="DARK_ORDER_BOOK" />
   <value enum="A" description="AUCTION_DRIVEN_MARKET" />
   <value enum="N" description="QUOTE_NEGOTIATION" />
   <value enum="V" description="VOICE_NEGOTIATION" />
   <value enum="H" description="HYBRID_MARKET" />
   <value enum="z" description="OTHER_MARKET" />
  </field>
  <field number="1435" name="ContractMultiplierUnit" type="INT">
   <value enum="0" description="SHARES" />
   <value enum="1" description="HOURS" />
   <value enum="2" description="DAYS" />
  </field>
  <field number="1436" name="LegContractMultiplierUnit" type="INT" />
  <field number="1437" name="UnderlyingContractMultiplierUnit" type="INT" />
  <field number="1439" name="FlowScheduleType" type="INT">
   <value enum="0" description="NERC_EASTERN_OFF_PEAK" />
   <value enum="1" description="NERC_WESTERN_OFF_PEAK" />
   <value enum="2" description="NERC_CALENDAR_ALL_DAYS_IN_MONTH" />
   <value enum="3" description="NERC_EASTERN_PEAK" />
   <value enum="4" description="NERC_WESTERN_PEAK" />
   <value enum="5" description="ALL_TIMES" />
   <value enum="6" description="ON_PEAK" />
   <value enum="7" description="OFF_PEAK" />
   <value enum="8" description="BASE" />
   <value enum="9" description="BLOCK" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="1440" name="LegFlowScheduleType" type="INT" />
  <field number="1441" name="UnderlyingFlowScheduleType" type="INT" />
  <field number="1443" name="FillLiquidityInd" type="INT" />
  <field number="1445" name="NoRateSources" type="NUMINGROUP" />
  <field number="1446" name="RateSource" type="INT">
   <value enum="0" description="BLOOMBERG" />
   <value enum="1" description="REUTERS" />
   <value enum="2" description="TELERATE" />
   <value enum="3" description="ISDA_RATE_OPTION" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="1447" name="RateSourceType" type="INT">
   <value enum="0" description="PRIMARY" />
   <value enum="1" description="SECONDARY" />
  </field>
  <field number="1448" name="ReferencePage" type="STRING" />
  <field number="1449" name="RestructuringType" type="STRING">
   <value enum="FR" description="FULL_RESTRUCTURING" />
   <value enum="MR" description="MODIFIED_RESTRUCTURING" />
   <value enum="MM" description="MODIFIED_MOD_RESTRUCTURING" />
   <value enum="XR" description="NO_RESTRUCTURING_SPECIFIED" />
  </field>
  <field number="1450" name="Seniority" type="STRING">
   <value enum="SD" description="SENIOR_SECURED" />
   <value enum="SR" description="SENIOR" />
   <value enum="SB" description="SUBORDINATED" />
   <value enum="JR" description="JUNIOR" />
   <value enum="MZ" description="MEZZANINE" />
   <value enum="SN" description="SENIOR_NON_PREFERRED" />
  </field>
  <field number="1451" name="NotionalPercentageOutstanding" type="PERCENTAGE" />
  <field number="1452" name="OriginalNotionalPercentageOutstanding" type="PERCENTAGE" />
  <field number="1453" name="UnderlyingRestructuringType" type="STRING" />
  <field number="1454" name="UnderlyingSeniority" type="STRING" />
  <field number="1455" name="UnderlyingNotionalPercentageOutstanding" type="PERCENTAGE" />
  <field number="1456" name="UnderlyingOriginalNotionalPercentageOutstanding" type="PERCENTAGE" />
  <field number="1457" name="AttachmentPoint" type="PERCENTAGE" />
  <field number="1458" name="DetachmentPoint" type="PERCENTAGE" />
  <field number="1459" name="UnderlyingAttachmentPoint" type="PERCENTAGE" />
  <field number="1460" name="UnderlyingDetachmentPoint" type="PERCENTAGE" />
  <field number="1461" name="NoTargetPartyIDs" type="NUMINGROUP" />
  <field number="1462" name="TargetPartyID" type="STRING" />
  <field number="1463" name="TargetPartyIDSource" type="CHAR" />
  <field number="1464" name="TargetPartyRole" type="INT" />
  <field number="1465" name="SecurityListID" type="STRING" />
  <field number="1466" name="SecurityListRefID" type="STRING" />
  <field number="1467" name="SecurityListDesc" type="STRING" />
  <field number="1468" name="EncodedSecurityListDescLen" type="LENGTH" />
  <field number="1469" name="EncodedSecurityListDesc" type="STRING" />
  <field number="1470" name="SecurityListType" type="INT">
   <value enum="1" description="INDUSTRY_CLASSIFICATION" />
   <value enum="2" description="TRADING_LIST" />
   <value enum="3" description="MARKET" />
   <value enum="4" description="NEWSPAPER_LIST" />
  </field>
  <field number="1471" name="SecurityListTypeSource" type="INT">
   <value enum="1" description="ICB" />
   <value enum="2" description="NAICS" />
   <value enum="3" description="GICS" />
  </field>
  <field number="1472" name="NewsID" type="STRING" />
  <field number="1473" name="NewsCategory" type="INT">
   <value enum="0" description="COMPANY_NEWS" />
   <value enum="1" description="MARKETPLACE_NEWS" />
   <value enum="2" description="FINANCIAL_MARKET_NEWS" />
   <value enum="3" description="TECHNICAL_NEWS" />
   <value enum="99" description="OTHER_NEWS" />
  </field>
  <field number="1474" name="LanguageCode" type="LANGUAGE" />
  <field number="1475" name="NoNewsRefIDs" type="NUMINGROUP" />
  <field number="1476" name="NewsRefID" type="STRING" />
  <field number="1477" name="NewsRefType" type="INT">
   <value enum="0" description="REPLACEMENT" />
   <value enum="1" description="OTHER_LANGUAGE" />
   <value enum="2" description="COMPLIMENTARY" />
   <value enum="3" description="WITHDRAWAL" />
  </field>
  <field number="1478" name="StrikePriceDeterminationMethod" type="INT">
   <value enum="1" description="FIXED_STRIKE" />
   <value enum="2" description="STRIKE_SET_AT_EXPIRATION" />
   <value enum="3" description="STRIKE_SET_TO_AVERAGE_ACROSS_LIFE" />
   <value enum="4" description="STRIKE_SET_TO_OPTIMAL_VALUE" />
  </field>
  <field number="1479" name="StrikePriceBoundaryMethod" type="INT">
   <value enum="1" description="LESS_THAN" />
   <value enum="2" description="LESS_THAN_OR_EQUAL" />
   <value enum="3" description="EQUAL" />
   <value enum="4" description="GREATER_THAN_OR_EQUAL" />
   <value enum="5" description="GREATER_THAN" />
  </field>
  <field number="1480" name="StrikePriceBoundaryPrecision" type="PERCENTAGE" />
  <field number="1481" name="UnderlyingPriceDeterminationMethod" type="INT">
   <value enum="1" description="REGULAR" />
   <value enum="2" description="SPECIAL_REFERENCE" />
   <value enum="3" description="OPTIMAL_VALUE" />
   <value enum="4" description="AVERAGE_VALUE" />
  </field>
  <field number="1482" name="OptPayoutType" type="INT">
   <value enum="1" description="VANILLA" />
   <value enum="2" description="CAPPED" />
   <value enum="3" description="BINARY" />
   <value enum="4" description="ASIAN" />
   <value enum="5" description="BARRIER" />
   <value enum="6" description="DIGITAL_BARRIER" />
   <value enum="7" description="LOOKBACK" />
   <value enum="8" description="OTHER_PATH_DEPENDENT" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="1483" name="NoComplexEvents" type="NUMINGROUP" />
  <field number="1484" name="ComplexEventType" type="INT">
   <value enum="1" description="CAPPED" />
   <value enum="2" description="TRIGGER" />
   <value enum="3" description="KNOCK_IN_UP" />
   <value enum="4" description="KNOCK_IN_DOWN" />
   <value enum="5" description="KNOCK_OUT_UP" />
   <value enum="6" description="KNOCK_OUT_DOWN" />
   <value enum="7" description="UNDERLYING" />
   <value enum="8" description="RESET_BARRIER" />
   <value enum="9" description="ROLLING_BARRIER" />
   <value enum="10" description="ONE_TOUCH" />
   <value enum="11" description="NO_TOUCH" />
   <value enum="12" description="DBL_ONE_TOUCH" />
   <value enum="13" description="DBL_NO_TOUCH" />
   <value enum="14" description="FX_COMPOSITE" />
   <value enum="15" description="FX_QUANTO" />
   <value enum="16" description="FX_CRSS_CCY" />
   <value enum="17" description="STRK_SPREAD" />
   <value enum="18" description="CLNDR_SPREAD" />
   <value enum="19" description="PX_OBSVTN" />
   <value enum="20" description="PASS_THROUGH" />
   <value enum="21" description="STRK_SCHED" />
   <value enum="22" description="EQUITY_VALUATION" />
   <value enum="23" description="DIVIDEND_VALUATION" />
  </field>
  <field number="1485" name="ComplexOptPayoutAmount" type="AMT" />
  <field number="1486" name="ComplexEventPrice" type="PRICE" />
  <field number="1487" name="ComplexEventPriceBoundaryMethod" type="INT">
   <value enum="1" description="LESS_THAN_COMPLEX_EVENT_PRICE" />
   <value enum="2" description="LESS_THAN_OR_EQUAL_TO_COMPLEX_EVENT_PRICE" />
   <value enum="3" description="EQUAL_TO_COMPLEX_EVENT_PRICE" />
   <value enum="4" description="GREATER_THAN_OR_EQUAL_TO_COMPLEX_EVENT_PRICE" />
   <value enum="5" description="GREATER_THAN_COMPLEX_EVENT_PRICE" />
  </field>
  <field number="1488" name="ComplexEventPriceBoundaryPrecision" type="PERCENTAGE" />
  <field number="1489" name="ComplexEventPriceTimeType" type="INT">
   <value enum="1" description="EXPIRATION" />
   <value enum="2" description="IMMEDIATE" />
   <value enum="3" description="SPECIFIED_DATE" />
   <value enum="4" description="CLOSE" />
   <value enum="5" description="OPEN" />
   <value enum="6" description="OFFICIAL_SETTL_PRICE" />
   <value enum="7" description="DERIVATIVES_CLOSE" />
   <value enum="8" description="AS_SPECIFIED_MASTER_CONFIRMATION" />
  </field>
  <field number="1490" name="ComplexEventCondition" type="INT">
   <value enum="1" description="AND" />
   <value enum="2" description="OR" />
  </field>
  <field number="1491" name="NoComplexEventDates" type="NUMINGROUP" />
  <field number="1492" name="ComplexEventStartDate" type="UTCDATEONLY" />
  <field number="1493" name="ComplexEventEndDate" type="UTCDATEONLY" />
  <field number="1494" name="NoComplexEventTimes" type="NUMINGROUP" />
  <field number="1495" name="ComplexEventStartTime" type="UTCTIMEONLY" />
  <field number="1496" name="ComplexEventEndTime" type="UTCTIMEONLY" />
  <field number="1500" name="MDStreamID" type="STRING" />
  <field number="1504" name="RelSymTransactTime" type="UTCTIMESTAMP" />
  <field number="1622" name="FillYieldType" type="STRING" />
  <field number="1623" name="FillYield" type="PERCENTAGE" />
  <field number="1624" name="NoMatchInst" type="NUMINGROUP" />
  <field number="1625" name="MatchInst" type="INT">
   <value enum="1" description="MATCH" />
   <value enum="2" description="DO_NOT_MATCH" />
  </field>
  <field number="1626" name="MatchAttribTagID" type="TAGNUM" />
  <field number="1627" name="MatchAttribValue" type="STRING" />
  <field number="1673" name="MatchInstMarketID" type="EXCHANGE" />
  <field number="1628" name="TriggerScope" type="INT">
   <value enum="0" description="THIS_ORDER" />
   <value enum="1" description="OTHER_ORDER" />
   <value enum="2" description="ALL_OTHER_ORDERS_FOR_GIVEN_SECURITY" />
   <value enum="3" description="ALL_OTHER_ORDERS_FOR_GIVEN_SECURITY_AND_PRICE" />
   <value enum="4" description="ALL_OTHER_ORDERS_FOR_GIVEN_SECURITY_AND_SIDE" />
   <value enum="5" description="ALL_OTHER_ORDERS_FOR_GIVEN_SECURITY_PRICE_AND_SIDE" />
  </field>
  <field number="1629" name="ExposureDuration" type="INT" />
  <field number="1630" name="NoLimitAmts" type="NUMINGROUP" />
  <field number="1631" name="LimitAmtType" type="INT">
   <value enum="0" description="CREDIT_LIMIT" />
   <value enum="1" description="GROSS_POSITION_LIMIT" />
   <value enum="2" description="NET_POSITION_LIMIT" />
   <value enum="3" description="RISK_EXPOSURE_LIMIT" />
   <value enum="4" description="LONG_POSITION_LIMIT" />
   <value enum="5" description="SHORT_POSITION_LIMIT" />
  </field>
  <field number="1632" name="LastLimitAmt" type="AMT" />
  <field number="1633" name="LimitAmtRemaining" type="AMT" />
  <field number="1634" name="LimitAmtCurrency" type="CURRENCY" />
  <field number="1647" name="NoRelatedInstruments" type="NUMINGROUP" />
  <field number="1648" name="RelatedInstrumentType" type="INT">
   <value enum="1" description="HEDGES_FOR_INSTRUMENT" />
   <value enum="2" description="UNDERLIER" />
   <value enum="3" description="EQUITY_EQUIVALENT" />
   <value enum="4" description="NEAREST_EXCHANGE_TRADED_CONTRACT" />
   <value enum="5" description="RETAIL_EQUIVALENT" />
   <value enum="6" description="LEG" />
  </field>
  <field number="1649" name="RelatedSymbol" type="STRING" />
  <field number="1650" name="RelatedSecurityID" type="STRING" />
  <field number="1651" name="RelatedSecurityIDSource" type="STRING" />
  <field number="1652" name="RelatedSecurityType" type="STRING" />
  <field number="1653" name="RelatedMaturityMonthYear" type="MONTHYEAR" />
  <field number="1655" name="MarketMakerActivity" type="INT">
   <value enum="0" description="NO_PARTICIPATION" />
   <value enum="1" description="BUY_PARTICIPATION" />
   <value enum="2" description="SELL_PARTICIPATION" />
   <value enum="3" description="BOTH_BUY_AND_SELL_PARTICIPATION" />
  </field>
  <field number="1664" name="EncodedRejectTextLen" type="LENGTH" />
  <field number="1665" name="EncodedRejectText" type="STRING" />
  <field number="1682" name="MDSecurityTradingStatus" type="INT" />
  <field number="1683" name="MDSubFeedType" type="STRING" />
  <field number="1684" name="MDHaltReason" type="INT" />
  <field number="1524" name="PriceQuoteCurrency" type="CURRENCY" />
  <field number="1526" name="UnderlyingPriceQuoteCurrency" type="CURRENCY" />
  <field number="1528" name="LegPriceQuoteCurrency" type="CURRENCY" />
  <field number="1582" name="NoSecurityClassifications" type="NUMINGROUP" />
  <field number="1583" name="SecurityClassificationReason" type="INT">
   <value enum="0" description="FEE" />
   <value enum="1" description="CREDIT_CONTROLS" />
   <value enum="2" description="MARGIN" />
   <value enum="3" description="ENTITLEMENT_OR_ELIGIBILITY" />
   <value enum="4" description="MARKET_DATA" />
   <value enum="5" description="ACCOUNT_SELECTION" />
   <value enum="6" description="DELIVERY_PROCESS" />
   <value enum="7" description="SECTOR" />
  </field>
  <field number="1584" name="SecurityClassificationValue" type="STRING" />
  <field number="1592" name="DiscountFactor" type="FLOAT" />
  <field number="1594" name="LegSecurityGroup" type="STRING" />
  <field number="1606" name="NumOfSimpleInstruments" type="INT" />
  <field number="1607" name="SecurityRejectReason" type="INT">
   <value enum="1" description="INVALID_INSTRUMENT_REQUESTED" />
   <value enum="2" description="INSTRUMENT_ALREADY_EXISTS" />
   <value enum="3" description="REQUEST_TYPE_NOT_SUPPORTED" />
   <value enum="4" description="SYSTEM_UNAVAILABLE_FOR_INSTRUMENT_CREATION" />
   <value enum="5" description="INELIGIBLE_INSTRUMENT_GROUP" />
   <value enum="6" description="INSTRUMENT_ID_UNAVAILABLE" />
   <value enum="7" description="INVALID_OR_MISSING_DATA_ON_OPTION_LEG" />
   <value enum="8" description="INVALID_OR_MISSING_DATA_ON_FUTURE_LEG" />
   <value enum="10" description="INVALID_OR_MISSING_DATA_ON_FX_LEG" />
   <value enum="11" description="INVALID_LEG_PRICE_SPECIFIED" />
   <value enum="12" description="INVALID_INSTRUMENT_STRUCTURE_SPECIFIED" />
  </field>
  <field number="1608" name="InitialDisplayQty" type="QTY" />
  <field number="1609" name="ThrottleStatus" type="INT">
   <value enum="0" description="THROTTLE_LIMIT_NOT_EXCEEDED_NOT_QUEUED" />
   <value enum="1" description="QUEUED_DUE_TO_THROTTLE_LIMIT_EXCEEDED" />
  </field>
  <field number="1685" name="ThrottleInst" type="INT">
   <value enum="0" description="REJECT_IF_THROTTLE_LIMIT_EXCEEDED" />
   <value enum="1" description="QUEUE_IF_THROTTLE_LIMIT_EXCEEDED" />
  </field>
  <field number="1686" name="ThrottleCountIndicator" type="INT">
   <value enum="0" description="OUTSTANDING_REQUESTS_UNCHANGED" />
   <value enum="1" description="OUTSTANDING_REQUESTS_DECREASED" />
  </field>
  <field number="1739" name="ObligationType" type="STRING">
   <value enum="0" description="BOND" />
   <value enum="1" description="CONVERT_BOND" />
   <value enum="2" description="MORTGAGE" />
   <value enum="3" description="LOAN" />
  </field>
  <field number="1740" name="TradePriceNegotiationMethod" type="INT">
   <value enum="0" description="PERCENT_PAR" />
   <value enum="1" description="DEAL_SPREAD" />
   <value enum="2" description="UPFRONT_PNTS" />
   <value enum="3" description="UPFRONT_AMT" />
   <value enum="4" description="PAR_UPFRONT_AMT" />
   <value enum="5" description="SPREAD_UPFRONT_AMT" />
   <value enum="6" description="UPFRONT_PNTS_AMT" />
  </field>
  <field number="1741" name="UpfrontPriceType" type="INT">
   <value enum="1" description="PERCENTAGE" />
   <value enum="3" description="FIXED_AMOUNT" />
  </field>
  <field number="1742" name="UpfrontPrice" type="PRICE" />
  <field number="1743" name="LastUpfrontPrice" type="PRICE" />
  <field number="1687" name="ShortSaleRestriction" type="INT">
   <value enum="0" description="NO_RESTRICTIONS" />
   <value enum="1" description="SECURITY_NOT_SHORTABLE" />
   <value enum="2" description="SECURITY_NOT_SHORTABLE_AT_OR_BELOW_BEST_BID" />
   <value enum="3" description="SECURITY_NOT_SHORTABLE_WITHOUT_PRE_BORROW" />
  </field>
  <field number="1688" name="ShortSaleExemptionReason" type="INT">
   <value enum="0" description="EXEMPTION_REASON_UNKNOWN" />
   <value enum="1" description="INCOMING_SSE" />
   <value enum="2" description="ABOVE_NATIONAL_BEST_BID" />
   <value enum="3" description="DELAYED_DELIVERY" />
   <value enum="4" description="ODD_LOT" />
   <value enum="5" description="DOMESTIC_ARBITRAGE" />
   <value enum="6" description="INTERNATIONAL_ARBITRAGE" />
   <value enum="7" description="UNDERWRITER_OR_SYNDICATE_DISTRIBUTION" />
   <value enum="8" description="RISKLESS_PRINCIPAL" />
   <value enum="9" description="VWAP" />
  </field>
  <field number="1689" name="LegShortSaleExemptionReason" type="INT" />
  <field number="1716" name="UnitOfMeasureCurrency" type="CURRENCY" />
  <field number="1717" name="PriceUnitOfMeasureCurrency" type="CURRENCY" />
  <field number="1718" name="UnderlyingUnitOfMeasureCurrency" type="CURRENCY" />
  <field number="1719" name="UnderlyingPriceUnitOfMeasureCurrency" type="CURRENCY" />
  <field number="1720" name="LegUnitOfMeasureCurrency" type="CURRENCY" />
  <field number="1721" name="LegPriceUnitOfMeasureCurrency" type="CURRENCY" />
  <field number="1745" name="BidMDEntryID" type="STRING" />
  <field number="1746" name="OfferMDEntryID" type="STRING" />
  <field number="1747" name="BidQuoteID" type="STRING" />
  <field number="1748" name="OfferQuoteID" type="STRING" />
  <field number="1749" name="TotalBidSize" type="QTY" />
  <field number="1750" name="TotalOfferSize" type="QTY" />
  <field number="1751" name="SecondaryQuoteID" type="STRING" />
  <field number="1752" name="CustodialLotID" type="STRING" />
  <field number="1753" name="VersusPurchaseDate" type="LOCALMKTDATE" />
  <field number="1754" name="VersusPurchasePrice" type="PRICE" />
  <field number="1755" name="CurrentCostBasis" type="AMT" />
  <field number="1756" name="LegCustodialLotID" type="STRING" />
  <field number="1757" name="LegVersusPurchaseDate" type="LOCALMKTDATE" />
  <field number="1758" name="LegVersusPurchasePrice" type="PRICE" />
  <field number="1759" name="LegCurrentCostBasis" type="AMT" />
  <field number="1785" name="TradSesControl" type="INT">
   <value enum="0" description="AUTOMATIC" />
   <value enum="1" description="MANUAL" />
  </field>
  <field number="1786" name="TradeVolType" type="INT">
   <value enum="0" description="NUMBER_OF_UNITS" />
   <value enum="1" description="NUMBER_OF_ROUND_LOTS" />
  </field>
  <field number="1787" name="RefTickTableID" type="INT" />
  <field number="1788" name="LegID" type="STRING" />
  <field number="1795" name="NoOrderEvents" type="NUMINGROUP" />
  <field number="1796" name="OrderEventType" type="INT">
   <value enum="1" description="ADDED" />
   <value enum="2" description="MODIFIED" />
   <value enum="3" description="DELETED" />
   <value enum="4" description="PARTIALLY_FILLED" />
   <value enum="5" description="FILLED" />
   <value enum="6" description="SUSPENDED" />
   <value enum="7" description="RELEASED" />
   <value enum="8" description="RESTATED" />
   <value enum="9" description="LOCKED" />
   <value enum="10" description="TRIGGERED" />
   <value enum="11" description="ACTIVATED" />
  </field>
  <field number="1797" name="OrderEventExecID" type="STRING" />
  <field number="1798" name="OrderEventReason" type="INT">
   <value enum="1" description="ADD_ORDER_REQUEST" />
   <value enum="2" description="MODIFY_ORDER_REQUEST" />
   <value enum="3" description="DELETE_ORDER_REQUEST" />
   <value enum="4" description="ORDER_ENTERED_OOB" />
   <value enum="5" description="ORDER_MODIFIED_OOB" />
   <value enum="6" description="ORDER_DELETED_OOB" />
   <value enum="7" description="ORDER_ACTIVATED_OR_TRIGGERED" />
   <value enum="8" description="ORDER_EXPIRED" />
   <value enum="9" description="RESERVE_ORDER_REFRESHED" />
   <value enum="10" description="AWAY_MARKET_BETTER" />
   <value enum="11" description="CORPORATE_ACTION" />
   <value enum="12" description="START_OF_DAY" />
   <value enum="13" description="END_OF_DAY" />
  </field>
  <field number="1799" name="OrderEventPx" type="PRICE" />
  <field number="1800" name="OrderEventQty" type="QTY" />
  <field number="1801" name="OrderEventLiquidityIndicator" type="INT" />
  <field number="1802" name="OrderEventText" type="STRING" />
  <field number="1803" name="AuctionType" type="INT">
   <value enum="0" description="NONE" />
   <value enum="1" description="BLOCK_ORDER_AUCTION" />
   <value enum="2" description="DIRECTED_ORDER_AUCTION" />
   <value enum="3" description="EXPOSURE_ORDER_AUCTION" />
   <value enum="4" description="FLASH_ORDER_AUCTION" />
   <value enum="5" description="FACILITATION_ORDER_AUCTION" />
   <value enum="6" description="SOLICITATION_ORDER_AUCTION" />
   <value enum="7" description="PRICE_IMPROVEMENT_MECHANISM" />
   <value enum="8" description="DIRECTED_ORDER_PRICE_IMPROVEMENT_MECHANISM" />
  </field>
  <field number="1804" name="AuctionAllocationPct" type="PERCENTAGE" />
  <field number="1805" name="AuctionInstruction" type="INT">
   <value enum="0" description="AUTOMATED_AUCTION_PERMITTED" />
   <value enum="1" description="AUTOMATED_AUCTION_NOT_PERMITTED" />
  </field>
  <field number="1806" name="RefClOrdID" type="STRING" />
  <field number="1807" name="LockType" type="INT">
   <value enum="0" description="NOT_LOCKED" />
   <value enum="1" description="AWAY_MARKET_NETTER" />
   <value enum="2" description="THREE_TICK_LOCKED" />
   <value enum="3" description="LOCKED_BY_MARKET_MAKER" />
   <value enum="4" description="DIRECTED_ORDER_LOCK" />
   <value enum="5" description="MULTILEG_LOCK" />
   <value enum="6" description="MARKET_ORDER_LOCK" />
   <value enum="7" description="PRE_ASSIGNMENT_LOCK" />
  </field>
  <field number="1808" name="LockedQty" type="QTY" />
  <field number="1809" name="SecondaryLockedQty" type="QTY" />
  <field number="1810" name="ReleaseInstruction" type="INT">
   <value enum="1" description="ISO" />
   <value enum="2" description="NO_AWAY_MARKET_BETTER_CHECK" />
  </field>
  <field number="1811" name="ReleaseQty" type="QTY" />
  <field number="1812" name="NoDisclosureInstructions" type="NUMINGROUP" />
  <field number="1813" name="DisclosureType" type="INT">
   <value enum="1" description="VOLUME" />
   <value enum="2" description="PRICE" />
   <value enum="3" description="SIDE" />
   <value enum="4" description="AON" />
   <value enum="5" description="GENERAL" />
   <value enum="6" description="CLEARING_ACCOUNT" />
   <value enum="7" description="CMTA_ACCOUNT" />
  </field>
  <field number="1814" name="DisclosureInstruction" type="INT">
   <value enum="0" description="NO" />
   <value enum="1" description="YES" />
   <value enum="2" description="USE_DEFAULT_SETTING" />
  </field>
  <field number="1815" name="TradingCapacity" type="INT">
   <value enum="1" description="CUSTOMER" />
   <value enum="2" description="CUSTOMER_PROFESSIONAL" />
   <value enum="3" description="BROKER_DEALER" />
   <value enum="4" description="CUSTOMER_BROKER_DEALER" />
   <value enum="5" description="PRINCIPAL" />
   <value enum="6" description="MARKET_MAKER" />
   <value enum="7" description="AWAY_MARKET_MAKER" />
   <value enum="8" description="SYSTEMATIC_INTERNALISER" />
  </field>
  <field number="1816" name="ClearingAccountType" type="INT">
   <value enum="1" description="CUSTOMER" />
   <value enum="2" description="FIRM" />
   <value enum="3" description="MARKET_MAKER" />
  </field>
  <field number="1817" name="LegClearingAccountType" type="INT" />
  <field number="1818" name="TargetPartyRoleQualifier" type="INT" />
  <field number="1819" name="RelatedHighPrice" type="PRICE" />
  <field number="1820" name="RelatedLowPrice" type="PRICE" />
  <field number="1821" name="RelatedPriceSource" type="INT">
   <value enum="1" description="NB_BID" />
   <value enum="2" description="NB_OFFER" />
  </field>
  <field number="1822" name="MinQtyMethod" type="INT">
   <value enum="1" description="ONCE" />
   <value enum="2" description="MULTIPLE" />
  </field>
  <field number="1823" name="Triggered" type="INT">
   <value enum="0" description="NOT_TRIGGERED" />
   <value enum="1" description="TRIGGERED" />
   <value enum="2" description="STOP_ORDER_TRIGGERED" />
   <value enum="3" description="OCO_ORDER_TRIGGERED" />
   <value enum="4" description="OTO_ORDER_TRIGGERED" />
   <value enum="5" description="OUO_ORDER_TRIGGERED" />
  </field>
  <field number="1824" name="AffectedOrigClOrdID" type="STRING" />
  <field number="1825" name="NotAffSecondaryOrderID" type="STRING" />
  <field number="1826" name="EventTimePeriod" type="INT" />
  <field number="1827" name="EventTimeUnit" type="STRING">
   <value enum="H" description="HOUR" />
   <value enum="Min" description="MINUTE" />
   <value enum="S" description="SECOND" />
   <value enum="D" description="DAY" />
   <value enum="Wk" description="WEEK" />
   <value enum="Mo" description="MONTH" />
   <value enum="Yr" description="YEAR" />
  </field>
  <field number="1828" name="LastQtyVariance" type="QTY" />
  <field number="1724" name="OrderOrigination" type="INT">
   <value enum="1" description="ORDER_RECEIVED_FROM_CUSTOMER" />
   <value enum="2" description="ORDER_RECEIVED_FROM_WITHIN_FIRM" />
   <value enum="3" description="ORDER_RECEIVED_FROM_ANOTHER_BROKER_DEALER" />
   <value enum="4" description="ORDER_RECEIVED_FROM_CUSTOMER_OR_WITH_FIRM" />
   <value enum="5" description="ORDER_RECEIVED_FROM_DIRECT_ACCESS_CUSTOMER" />
   <value enum="6" description="ORDER_RECEIVED_FROM_FOREIGN_DEALER_EQUIVALENT" />
   <value enum="7" description="ORDER_RECEIVED_FROM_EXECUTION_ONLY_SERVICE" />
  </field>
  <field number="1725" name="OriginatingDeptID" type="STRING" />
  <field number="1726" name="ReceivingDeptID" type="STRING" />
  <field number="1727" name="InformationBarrierID" type="STRING" />
  <field number="1830" name="SettlPriceIncrement" type="PRICE" />
  <field number="1831" name="SettlPriceSecondaryIncrement" type="PRICE" />
  <field number="1837" name="UnderlyingContractPriceRefMonth" type="MONTHYEAR" />
  <field number="1838" name="NoTradePriceConditions" type="NUMINGROUP" />
  <field number="1839" name="TradePriceCondition" type="INT">
   <value enum="0" description="SPECIAL_CUM_DIVIDEND" />
   <value enum="1" description="SPECIAL_CUM_RIGHTS" />
   <value enum="2" description="SPECIAL_EX_DIVIDEND" />
   <value enum="3" description="SPECIAL_EX_RIGHTS" />
   <value enum="4" description="SPECIAL_CUM_COUPON" />
   <value enum="5" description="SPECIAL_CUM_CAPITAL_REPAYMENTS" />
   <value enum="6" description="SPECIAL_EX_COUPON" />
   <value enum="7" description="SPECIAL_EX_CAPITAL_REPAYMENTS" />
   <value enum="8" description="CASH_SETTLEMENT" />
   <value enum="9" description="SPECIAL_CUM_BONUS" />
   <value enum="10" description="SPECIAL_PRICE" />
   <value enum="11" description="SPECIAL_EX_BONUS" />
   <value enum="12" description="GUARANTEED_DELIVERY" />
   <value enum="13" description="SPECIAL_DIVIDEND" />
   <value enum="14" description="PRICE_IMPROVEMENT" />
   <value enum="15" description="NON_PRICE_FORMING_TRADE" />
   <value enum="16" description="TRADE_EXEMPTED_FROM_TRADING_OBLIGATION" />
   <value enum="17" description="PRICE_PENDING" />
   <value enum="18" description="PRICE_NOT_APPLICABLE" />
  </field>
  <field number="1851" name="StrategyLinkID" type="STRING" />
  <field number="1855" name="NoRelatedTrades" type="NUMINGROUP" />
  <field number="1856" name="RelatedTradeID" type="STRING" />
  <field number="1857" name="RelatedTradeIDSource" type="INT">
   <value enum="0" description="NON_FIX_SOURCE" />
   <value enum="1" description="TRADE_ID" />
   <value enum="2" description="SECONDARY_TRADE_ID" />
   <value enum="3" description="TRADE_REPORT_ID" />
   <value enum="4" description="FIRM_TRADE_ID" />
   <value enum="5" description="SECONDARY_FIRM_TRADE_ID" />
   <value enum="6" description="REGULATORY_TRADE_ID" />
  </field>
  <field number="1858" name="RelatedTradeDate" type="LOCALMKTDATE" />
  <field number="1859" name="RelatedTradeMarketID" type="EXCHANGE" />
  <field number="1860" name="RelatedTradeQuantity" type="QTY" />
  <field number="1867" name="OfferID" type="STRING" />
  <field number="1868" name="NoValueChecks" type="NUMINGROUP" />
  <field number="1869" name="ValueCheckType" type="INT">
   <value enum="1" description="PRICE_CHECK" />
   <value enum="2" description="NOTIONAL_VALUE_CHECK" />
   <value enum="3" description="QUANTITY_CHECK" />
  </field>
  <field number="1870" name="ValueCheckAction" type="INT">
   <value enum="0" description="DO_NOT_CHECK" />
   <value enum="1" description="CHECK" />
   <value enum="2" description="BEST_EFFORT" />
  </field>
  <field number="1871" name="LegSecurityXMLLen" type="LENGTH" />
  <field number="1872" name="LegSecurityXML" type="STRING" />
  <field number="1873" name="LegSecurityXMLSchema" type="STRING" />
  <field number="1874" name="UnderlyingSecurityXMLLen" type="LENGTH" />
  <field number="1875" name="UnderlyingSecurityXML" type="STRING" />
  <field number="1876" name="UnderlyingSecurityXMLSchema" type="STRING" />
  <field number="1891" name="TrdMatchSubID" type="STRING" />
  <field number="1913" name="NumOfCompetitors" type="INT" />
  <field number="1914" name="ResponseTime" type="UTCTIMESTAMP" />
  <field number="1915" name="QuoteDisplayTime" type="UTCTIMESTAMP" />
  <field number="1916" name="ExposureDurationUnit" type="INT" />
  <field number="1917" name="CoverPrice" type="PRICE" />
  <field number="1918" name="NoClearingAccountTypes" type="NUMINGROUP" />
  <field number="1919" name="NoPriceMovements" type="NUMINGROUP" />
  <field number="1920" name="NoPriceMovementValues" type="NUMINGROUP" />
  <field number="1921" name="PriceMovementValue" type="FLOAT" />
  <field number="1922" name="PriceMovementPoint" type="INT" />
  <field number="1923" name="PriceMovementType" type="INT">
   <value enum="0" description="AMOUNT" />
   <value enum="1" description="PERCENTAGE" />
  </field>
  <field number="1578" name="EncodedEventTextLen" type="LENGTH" />
  <field number="1579" name="EncodedEventText" type="STRING" />
  <field number="1903" name="RegulatoryTradeID" type="STRING" />
  <field number="1904" name="RegulatoryTradeIDEvent" type="INT">
   <value enum="0" description="INITIAL_BLOCK_TRADE" />
   <value enum="1" description="ALLOCATION" />
   <value enum="2" description="CLEARING" />
   <value enum="3" description="COMPRESSION" />
   <value enum="4" description="NOVATION" />
   <value enum="5" description="TERMINATION" />
   <value enum="6" description="POST_TRD_VAL" />
  </field>
  <field number="1905" name="RegulatoryTradeIDSource" type="STRING">
   <value enum="1" description="UNIQUE_TRANSACTION_IDENTIFIER" />
  </field>
  <field number="1906" name="RegulatoryTradeIDType" type="INT">
   <value enum="0" description="CURRENT" />
   <value enum="1" description="PREVIOUS" />
   <value enum="2" description="BLOCK" />
   <value enum="3" description="RELATED" />
   <value enum="4" description="CLEARED_BLOCK_TRADE" />
   <value enum="5" description="TRADING_VENUE_TRANSACTION_IDENTIFIER" />
  </field>
  <field number="1907" name="NoRegulatoryTradeIDs" type="NUMINGROUP" />
  <field number="1934" name="RegulatoryReportType" type="INT">
   <value enum="0" description="RT" />
   <value enum="1" description="PET" />
   <value enum="2" description="SNAPSHOT" />
   <value enum="3" description="CONFIRMATION" />
   <value enum="4" description="RTPET" />
   <value enum="5" description="PET_CONFIRMATION" />
   <value enum="6" description="RTPET_CONFIRMATION" />
   <value enum="7" description="POST_TRADE" />
   <value enum="8" description="VERIFICATION" />
   <value enum="9" description="PST_TRD_EVNT" />
   <value enum="10" description="PST_TRD_EVNT_RT_REPORTABLE" />
   <value enum="11" description="LMTF" />
   <value enum="12" description="DATF" />
   <value enum="13" description="VOLO" />
   <value enum="14" description="FWAF" />
   <value enum="15" description="IDAF" />
   <value enum="16" description="VOLW" />
   <value enum="17" description="FULF" />
   <value enum="18" description="FULA" />
   <value enum="19" description="FULV" />
   <value enum="20" description="FULJ" />
   <value enum="21" description="COAF" />
   <value enum="22" description="ORDER" />
   <value enum="23" description="CHILD_ORDER" />
   <value enum="24" description="ORDER_ROUTE" />
   <value enum="25" description="TRADE" />
   <value enum="26" description="QUOTE" />
   <value enum="27" description="SUPPLEMENT" />
   <value enum="28" description="NEW_TRANSACTION" />
   <value enum="29" description="TRANSACTION_CORRECTION" />
   <value enum="30" description="TRANSACTION_MODIFICATION" />
   <value enum="31" description="COLLATERAL_UPDATE" />
   <value enum="32" description="MARGIN_UPDATE" />
   <value enum="33" description="TRANSACTION_REPORTED_IN_ERROR" />
   <value enum="34" description="TERMINATION_EARLY_TERMINATION" />
  </field>
  <field number="1937" name="TradeContinuation" type="INT">
   <value enum="0" description="NOVATION" />
   <value enum="1" description="PARTIAL_NOVATION" />
   <value enum="2" description="TRADE_UNWIND" />
   <value enum="3" description="PARTIAL_TRADE_UNWIND" />
   <value enum="4" description="EXERCISE" />
   <value enum="5" description="NETTING" />
   <value enum="6" description="FULL_NETTING" />
   <value enum="7" description="PARTIAL_NETTING" />
   <value enum="8" description="AMENDMENT" />
   <value enum="9" description="INCREASE" />
   <value enum="10" description="CREDIT_EVENT" />
   <value enum="11" description="STRATEGIC_RESTRUCTURING" />
   <value enum="12" description="SUCCESSION_EVENT_REORGANIZATION" />
   <value enum="13" description="SUCCESSION_EVENT_RENAMING" />
   <value enum="14" description="PORTING" />
   <value enum="15" description="WITHDRAWL" />
   <value enum="16" description="VOID" />
   <value enum="17" description="ACCOUNT_TRANSFER" />
   <value enum="18" description="GIVE_UP" />
   <value enum="19" description="TAKE_UP" />
   <value enum="20" description="AVERAGE_PRICING" />
   <value enum="21" description="REVERSAL" />
   <value enum="22" description="ALLOC_TRD_POSTING" />
   <value enum="23" description="CASCADE" />
   <value enum="24" description="DELIVERY" />
   <value enum="25" description="OPTION_ASGN" />
   <value enum="26" description="EXPIRATION" />
   <value enum="27" description="MATURITY" />
   <value enum="28" description="EQUAL_POS_ADJ" />
   <value enum="29" description="UNEQUAL_POS_ADJ" />
   <value enum="30" description="CORRECTION" />
   <value enum="31" description="EARLY_TERMINATION" />
   <value enum="32" description="RERATE" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="1938" name="AssetClass" type="INT">
   <value enum="1" description="INTEREST_RATE" />
   <value enum="2" description="CURRENCY" />
   <value enum="3" description="CREDIT" />
   <value enum="4" description="EQUITY" />
   <value enum="5" description="COMMODITY" />
   <value enum="6" description="OTHER" />
   <value enum="7" description="CASH" />
   <value enum="8" description="DEBT" />
   <value enum="9" description="FUND" />
   <value enum="10" description="LOAN_FACILITY" />
   <value enum="11" description="INDEX" />
  </field>
  <field number="1939" name="AssetSubClass" type="INT">
   <value enum="13" description="METALS" />
   <value enum="14" description="BULLION" />
   <value enum="15" description="ENERGY" />
   <value enum="16" description="COMMODITY_INDEX" />
   <value enum="17" description="AGRICULTURAL" />
   <value enum="18" description="ENVIRONMENTAL" />
   <value enum="19" description="FREIGHT" />
   <value enum="41" description="FERTILIZER" />
   <value enum="42" description="INDUSTRIAL_PRODUCT" />
   <value enum="43" description="INFLATION" />
   <value enum="44" description="PAPER" />
   <value enum="45" description="POLYPROPYLENE" />
   <value enum="46" description="OFFICIAL_ECONOMIC_STATISTICS" />
   <value enum="4" description="SINGLE_NAME" />
   <value enum="5" description="CREDIT_INDEX" />
   <value enum="6" description="INDEX_TRANCHE" />
   <value enum="7" description="CREDIT_BASKET" />
   <value enum="3" description="BASKET" />
   <value enum="38" description="FX_CROSS_RATES" />
   <value enum="39" description="FX_EMERGING_MARKETS" />
   <value enum="40" description="FX_MAJORS" />
   <value enum="20" description="GOVERNMENT" />
   <value enum="21" description="AGENCY" />
   <value enum="22" description="CORPORATE" />
   <value enum="23" description="FINANCING" />
   <value enum="24" description="MONEY_MARKET" />
   <value enum="25" description="MORTGAGE" />
   <value enum="26" description="MUNICIPAL" />
   <value enum="9" description="COMMON" />
   <value enum="10" description="PREFERRED" />
   <value enum="11" description="EQUITY_INDEX" />
   <value enum="12" description="EQUITY_BASKET" />
   <value enum="34" description="DIVIDEND_INDEX" />
   <value enum="35" description="STOCK_DIVIDEND" />
   <value enum="36" description="EXCHANGE_TRADED_FUND" />
   <value enum="37" description="VOLATILITY_INDEX" />
   <value enum="27" description="MUTUAL_FUND" />
   <value enum="28" description="COLLECTIVE_INVESTMENT_VEHICLE" />
   <value enum="29" description="INVESTMENT_PROGRAM" />
   <value enum="30" description="SPECIALIZED_ACCOUNT_PROGRAM" />
   <value enum="1" description="SINGLE_CURRENCY" />
   <value enum="2" description="CROSS_CURRENCY" />
   <value enum="31" description="TERM_LOAN" />
   <value enum="32" description="BRIDGE_LOAN" />
   <value enum="33" description="LETTER_OF_CREDIT" />
   <value enum="8" description="EXOTIC" />
   <value enum="47" description="OTHER_C10" />
   <value enum="48" description="OTHER" />
  </field>
  <field number="1940" name="AssetType" type="STRING" />
  <field number="1941" name="SwapClass" type="STRING">
   <value enum="BS" description="BASIS_SWAP" />
   <value enum="IX" description="INDEX_SWAP" />
   <value enum="BB" description="BROAD_BASED_SECURITY_SWAP" />
   <value enum="SK" description="BASKET_SWAP" />
  </field>
  <field number="1942" name="NthToDefault" type="INT" />
  <field number="1943" name="MthToDefault" type="INT" />
  <field number="1944" name="SettledEntityMatrixSource" type="STRING" />
  <field number="1945" name="SettledEntityMatrixPublicationDate" type="LOCALMKTDATE" />
  <field number="1946" name="CouponType" type="INT">
   <value enum="0" description="ZERO" />
   <value enum="1" description="FIXED_RATE" />
   <value enum="2" description="FLOATING_RATE" />
   <value enum="3" description="STRUCTURED" />
  </field>
  <field number="1947" name="TotalIssuedAmount" type="AMT" />
  <field number="1948" name="CouponFrequencyPeriod" type="INT" />
  <field number="1949" name="CouponFrequencyUnit" type="STRING">
   <value enum="D" description="DAY" />
   <value enum="Wk" description="WEEK" />
   <value enum="Mo" description="MONTH" />
   <value enum="Yr" description="YEAR" />
   <value enum="H" description="HOUR" />
   <value enum="Min" description="MINUTE" />
   <value enum="S" description="SECOND" />
   <value enum="T" description="TERM" />
  </field>
  <field number="1950" name="CouponDayCount" type="INT">
   <value enum="0" description="ONE_ONE" />
   <value enum="1" description="THIRTY_THREE_SIXTY_US" />
   <value enum="2" description="THIRTY_THREE_SIXTY_SIA" />
   <value enum="3" description="THIRTY_THREE_SIXTY_M" />
   <value enum="4" description="THIRTY_E_THREE_SIXTY" />
   <value enum="5" description="THIRTY_E_THREE_SIXTY_ISDA" />
   <value enum="6" description="ACT_THREE_SIXTY" />
   <value enum="7" description="ACT_THREE_SIXTY_FIVE_FIXED" />
   <value enum="8" description="ACT_ACT_AFB" />
   <value enum="9" description="ACT_ACT_ICMA" />
   <value enum="10" description="ACT_ACT_ISMA_ULTIMO" />
   <value enum="11" description="ACT_ACT_ISDA" />
   <value enum="12" description="BUS_TWO_FIFTY_TWO" />
   <value enum="13" description="THIRTY_E_PLUS_THREE_SIXTY" />
   <value enum="14" description="ACT_THREE_SIXTY_FIVE_L" />
   <value enum="15" description="NL_THREE_SIXTY_FIVE" />
   <value enum="16" description="NL_THREE_SIXTY" />
   <value enum="17" description="ACT364" />
   <value enum="18" description="THIRTY_THREE_SIXTY_FIVE" />
   <value enum="19" description="THIRTY_ACTUAL" />
   <value enum="20" description="THIRTY_THREE_SIXTY_ICMA" />
   <value enum="21" description="THIRTY_E_TWO_THREE_SIXTY" />
   <value enum="22" description="THIRTY_E_THREE_THREE_SIXTY" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="1951" name="ConvertibleBondEquityID" type="STRING" />
  <field number="1952" name="ConvertibleBondEquityIDSource" type="STRING" />
  <field number="1953" name="ContractPriceRefMonth" type="MONTHYEAR" />
  <field number="1954" name="LienSeniority" type="INT">
   <value enum="0" description="UNKNOWN" />
   <value enum="1" description="FIRST_LIEN" />
   <value enum="2" description="SECOND_LIEN" />
   <value enum="3" description="THIRD_LIEN" />
  </field>
  <field number="1955" name="LoanFacility" type="INT">
   <value enum="0" description="BRIDGE_LOAN" />
   <value enum="1" description="LETTER_OF_CREDIT" />
   <value enum="2" description="REVOLVING_LOAN" />
   <value enum="3" description="SWINGLINE_FUNDING" />
   <value enum="4" description="TERM_LOAN" />
   <value enum="5" description="TRADE_CLAIM" />
  </field>
  <field number="1956" name="ReferenceEntityType" type="INT">
   <value enum="1" description="ASIAN" />
   <value enum="2" description="AUSTRALIAN_NEW_ZEALAND" />
   <value enum="3" description="EUROPEAN_EMERGING_MARKETS" />
   <value enum="4" description="JAPANESE" />
   <value enum="5" description="NORTH_AMERICAN_HIGH_YIELD" />
   <value enum="6" description="NORTH_AMERICAN_INSURANCE" />
   <value enum="7" description="NORTH_AMERICAN_INVESTMENT_GRADE" />
   <value enum="8" description="SINGAPOREAN" />
   <value enum="9" description="WESTERN_EUROPEAN" />
   <value enum="10" description="WESTERN_EUROPEAN_INSURANCE" />
  </field>
  <field number="1957" name="IndexSeries" type="INT" />
  <field number="1958" name="IndexAnnexVersion" type="INT" />
  <field number="1959" name="IndexAnnexDate" type="LOCALMKTDATE" />
  <field number="1960" name="IndexAnnexSource" type="STRING" />
  <field number="1961" name="AgreementVersion" type="STRING" />
  <field number="1962" name="MasterConfirmationDesc" type="STRING" />
  <field number="1963" name="MasterConfirmationDate" type="LOCALMKTDATE" />
  <field number="1964" name="MasterConfirmationAnnexDesc" type="STRING" />
  <field number="1965" name="MasterConfirmationAnnexDate" type="LOCALMKTDATE" />
  <field number="1966" name="BrokerConfirmationDesc" type="STRING" />
  <field number="1967" name="CreditSupportAgreementDesc" type="STRING" />
  <field number="1968" name="CreditSupportAgreementDate" type="LOCALMKTDATE" />
  <field number="1969" name="CreditSupportAgreementID" type="STRING" />
  <field number="1970" name="GoverningLaw" type="STRING" />
  <field number="1976" name="NoSecondaryAssetClasses" type="NUMINGROUP" />
  <field number="1977" name="SecondaryAssetClass" type="INT" />
  <field number="1978" name="SecondaryAssetSubClass" type="INT" />
  <field number="1979" name="SecondaryAssetType" type="STRING" />
  <field number="1981" name="NoUnderlyingEvents" type="NUMINGROUP" />
  <field number="1982" name="UnderlyingEventType" type="INT" />
  <field number="1983" name="UnderlyingEventDate" type="LOCALMKTDATE" />
  <field number="1984" name="UnderlyingEventTime" type="UTCTIMESTAMP" />
  <field number="1985" name="UnderlyingEventTimeUnit" type="STRING" />
  <field number="1986" name="UnderlyingEventTimePeriod" type="INT" />
  <field number="1987" name="UnderlyingEventPx" type="PRICE" />
  <field number="1988" name="UnderlyingConstituentWeight" type="FLOAT" />
  <field number="1989" name="UnderlyingCouponType" type="INT" />
  <field number="1990" name="UnderlyingTotalIssuedAmount" type="AMT" />
  <field number="1991" name="UnderlyingCouponFrequencyPeriod" type="INT" />
  <field number="1992" name="UnderlyingCouponFrequencyUnit" type="STRING" />
  <field number="1993" name="UnderlyingCouponDayCount" type="INT" />
  <field number="1994" name="UnderlyingObligationID" type="STRING" />
  <field number="1995" name="UnderlyingObligationIDSource" type="STRING" />
  <field number="1996" name="UnderlyingEquityID" type="STRING" />
  <field number="1997" name="UnderlyingEquityIDSource" type="STRING" />
  <field number="1998" name="UnderlyingLienSeniority" type="INT" />
  <field number="1999" name="UnderlyingLoanFacility" type="INT" />
  <field number="2000" name="UnderlyingReferenceEntityType" type="INT" />
  <field number="2003" name="UnderlyingIndexSeries" type="INT" />
  <field number="2004" name="UnderlyingIndexAnnexVersion" type="INT" />
  <field number="2005" name="UnderlyingIndexAnnexDate" type="LOCALMKTDATE" />
  <field number="2006" name="UnderlyingIndexAnnexSource" type="STRING" />
  <field number="2007" name="UnderlyingProductComplex" type="STRING" />
  <field number="2008" name="UnderlyingSecurityGroup" type="STRING" />
  <field number="2009" name="UnderlyingSettleOnOpenFlag" type="STRING" />
  <field number="2010" name="UnderlyingAssignmentMethod" type="CHAR" />
  <field number="2011" name="UnderlyingSecurityStatus" type="STRING" />
  <field number="2012" name="UnderlyingObligationType" type="STRING">
   <value enum="0" description="BOND" />
   <value enum="1" description="CONVERTIBLE_BOND" />
   <value enum="2" description="MORTGAGE" />
   <value enum="3" description="LOAN" />
  </field>
  <field number="2013" name="UnderlyingAssetClass" type="INT" />
  <field number="2014" name="UnderlyingAssetSubClass" type="INT" />
  <field number="2015" name="UnderlyingAssetType" type="STRING" />
  <field number="2016" name="UnderlyingSwapClass" type="STRING" />
  <field number="2017" name="UnderlyingNthToDefault" type="INT" />
  <field number="2018" name="UnderlyingMthToDefault" type="INT" />
  <field number="2019" name="UnderlyingSettledEntityMatrixSource" type="STRING" />
  <field number="2020" name="UnderlyingSettledEntityMatrixPublicationDate" type="LOCALMKTDATE" />
  <field number="2021" name="UnderlyingStrikeMultiplier" type="FLOAT" />
  <field number="2022" name="UnderlyingStrikeValue" type="FLOAT" />
  <field number="2023" name="UnderlyingStrikePriceDeterminationMethod" type="INT" />
  <field number="2024" name="UnderlyingStrikePriceBoundaryMethod" type="INT" />
  <field number="2025" name="UnderlyingStrikePriceBoundaryPrecision" type="PERCENTAGE" />
  <field number="2026" name="UnderlyingMinPriceIncrement" type="FLOAT" />
  <field number="2027" name="UnderlyingMinPriceIncrementAmount" type="AMT" />
  <field number="2028" name="UnderlyingOptPayoutType" type="INT" />
  <field number="2029" name="UnderlyingOptPayoutAmount" type="AMT" />
  <field number="2030" name="UnderlyingPriceQuoteMethod" type="STRING" />
  <field number="2031" name="UnderlyingValuationMethod" type="STRING" />
  <field number="2032" name="UnderlyingListMethod" type="INT" />
  <field number="2033" name="UnderlyingCapPrice" type="PRICE" />
  <field number="2034" name="UnderlyingFloorPrice" type="PRICE" />
  <field number="2035" name="UnderlyingFlexibleIndicator" type="BOOLEAN" />
  <field number="2036" name="UnderlyingFlexProductEligibilityIndicator" type="BOOLEAN" />
  <field number="2037" name="UnderlyingPositionLimit" type="INT" />
  <field number="2038" name="UnderlyingNTPositionLimit" type="INT" />
  <field number="2039" name="UnderlyingPool" type="STRING" />
  <field number="2040" name="UnderlyingContractSettlMonth" type="MONTHYEAR" />
  <field number="2041" name="UnderlyingDatedDate" type="LOCALMKTDATE" />
  <field number="2042" name="UnderlyingInterestAccrualDate" type="LOCALMKTDATE" />
  <field number="2043" name="UnderlyingShortSaleRestriction" type="INT" />
  <field number="2044" name="UnderlyingRefTickTableID" type="INT" />
  <field number="2045" name="NoUnderlyingComplexEvents" type="NUMINGROUP" />
  <field number="2046" name="UnderlyingComplexEventType" type="INT" />
  <field number="2047" name="UnderlyingComplexOptPayoutAmount" type="AMT" />
  <field number="2048" name="UnderlyingComplexEventPrice" type="PRICE" />
  <field number="2049" name="UnderlyingComplexEventPriceBoundaryMethod" type="INT" />
  <field number="2050" name="UnderlyingComplexEventPriceBoundaryPrecision" type="PERCENTAGE" />
  <field number="2051" name="UnderlyingComplexEventPriceTimeType" type="INT" />
  <field number="2052" name="UnderlyingComplexEventCondition" type="INT" />
  <field number="2053" name="NoUnderlyingComplexEventDates" type="NUMINGROUP" />
  <field number="2054" name="UnderlyingComplexEventStartDate" type="UTCDATEONLY" />
  <field number="2055" name="UnderlyingComplexEventEndDate" type="UTCDATEONLY" />
  <field number="2056" name="NoUnderlyingComplexEventTimes" type="NUMINGROUP" />
  <field number="2057" name="UnderlyingComplexEventStartTime" type="UTCTIMEONLY" />
  <field number="2058" name="UnderlyingComplexEventEndTime" type="UTCTIMEONLY" />
  <field number="2059" name="NoLegEvents" type="NUMINGROUP" />
  <field number="2060" name="LegEventType" type="INT" />
  <field number="2061" name="LegEventDate" type="LOCALMKTDATE" />
  <field number="2062" name="LegEventTime" type="UTCTIMESTAMP" />
  <field number="2063" name="LegEventTimeUnit" type="STRING" />
  <field number="2064" name="LegEventTimePeriod" type="INT" />
  <field number="2065" name="LegEventPx" type="PRICE" />
  <field number="2066" name="LegEventText" type="STRING" />
  <field number="2067" name="LegAssetClass" type="INT" />
  <field number="2068" name="LegAssetSubClass" type="INT" />
  <field number="2069" name="LegAssetType" type="STRING" />
  <field number="2070" name="LegSwapClass" type="STRING" />
  <field number="2071" name="UnderlyingEventText" type="STRING" />
  <field number="2072" name="EncodedUnderlyingEventTextLen" type="LENGTH" />
  <field number="2073" name="EncodedUnderlyingEventText" type="STRING" />
  <field number="2074" name="EncodedLegEventTextLen" type="LENGTH" />
  <field number="2075" name="EncodedLegEventText" type="STRING" />
  <field number="2076" name="NoLegSecondaryAssetClasses" type="NUMINGROUP" />
  <field number="2077" name="LegSecondaryAssetClass" type="INT" />
  <field number="2078" name="LegSecondaryAssetSubClass" type="INT" />
  <field number="2079" name="LegSecondaryAssetType" type="STRING" />
  <field number="2080" name="NoUnderlyingSecondaryAssetClasses" type="NUMINGROUP" />
  <field number="2081" name="UnderlyingSecondaryAssetClass" type="INT" />
  <field number="2082" name="UnderlyingSecondaryAssetSubClass" type="INT" />
  <field number="2083" name="UnderlyingSecondaryAssetType" type="STRING" />
  <field number="2340" name="EventMonthYear" type="MONTHYEAR" />
  <field number="2341" name="LegEventMonthYear" type="MONTHYEAR" />
  <field number="2342" name="UnderlyingEventMonthYear" type="MONTHYEAR" />
  <field number="2102" name="ShortMarkingExemptIndicator" type="BOOLEAN" />
  <field number="2103" name="RelatedRegulatoryTradeIDSource" type="STRING" />
  <field number="2115" name="NegotiationMethod" type="INT">
   <value enum="0" description="AUTO_SPOT" />
   <value enum="1" description="NEGOTIATED_SPOT" />
   <value enum="2" description="PHONE_SPOT" />
  </field>
  <field number="2116" name="NextAuctionTime" type="UTCTIMESTAMP" />
  <field number="2304" name="NoAssetAttributes" type="NUMINGROUP" />
  <field number="2305" name="AssetAttributeType" type="STRING" />
  <field number="2306" name="AssetAttributeValue" type="STRING" />
  <field number="2307" name="AssetAttributeLimit" type="STRING" />
  <field number="1233" name="CommRate" type="FLOAT" />
  <field number="1238" name="CommUnitOfMeasure" type="STRING" />
  <field number="2117" name="ComplexOptPayoutPaySide" type="INT" />
  <field number="2118" name="ComplexOptPayoutReceiveSide" type="INT" />
  <field number="2119" name="ComplexOptPayoutUnderlier" type="STRING" />
  <field number="2120" name="ComplexOptPayoutPercentage" type="PERCENTAGE" />
  <field number="2121" name="ComplexOptPayoutTime" type="INT">
   <value enum="0" description="CLOSE" />
   <value enum="1" description="OPEN" />
   <value enum="2" description="OFFICIAL_SETTL" />
   <value enum="3" description="VALUATION_TIME" />
   <value enum="4" description="EXCAHGNE_SETTL_TIME" />
   <value enum="5" description="DERIVATIVES_CLOSE" />
   <value enum="6" description="AS_SPECIFIED" />
  </field>
  <field number="2122" name="ComplexOptPayoutCurrency" type="CURRENCY" />
  <field number="2123" name="ComplexEventPricePercentage" type="PERCENTAGE" />
  <field number="2124" name="ComplexEventCurrencyOne" type="CURRENCY" />
  <field number="2125" name="ComplexEventCurrencyTwo" type="CURRENCY" />
  <field number="2126" name="ComplexEventQuoteBasis" type="INT">
   <value enum="0" description="CURRENCY1_PER_CURRENCY2" />
   <value enum="1" description="CURRENCY2_PER_CURRENCY1" />
  </field>
  <field number="2127" name="ComplexEventFixedFXRate" type="FLOAT" />
  <field number="2128" name="ComplexEventDeterminationMethod" type="STRING" />
  <field number="2129" name="ComplexEventCalculationAgent" type="INT" />
  <field number="2130" name="ComplexEventStrikePrice" type="PRICE" />
  <field number="2131" name="ComplexEventStrikeFactor" type="FLOAT" />
  <field number="2132" name="ComplexEventStrikeNumberOfOptions" type="INT" />
  <field number="2133" name="ComplexEventCreditEventsXIDRef" type="XIDREF" />
  <field number="2134" name="ComplexEventCreditEventNotifyingParty" type="INT">
   <value enum="0" description="SELLER_NOTIFIES" />
   <value enum="1" description="BUYER_NOTIFIES" />
   <value enum="2" description="SELLER_OR_BUYER_NOTIFIES" />
  </field>
  <field number="2135" name="ComplexEventCreditEventBusinessCenter" type="STRING" />
  <field number="2136" name="ComplexEventCreditEventStandardSources" type="BOOLEAN" />
  <field number="2137" name="ComplexEventCreditEventMinimumSources" type="INT" />
  <field number="2138" name="ComplexEventXID" type="XID" />
  <field number="2139" name="ComplexEventXIDRef" type="XIDREF" />
  <field number="1513" name="DocumentationText" type="STRING" />
  <field number="1525" name="EncodedDocumentationTextLen" type="LENGTH" />
  <field number="1527" name="EncodedDocumentationText" type="STRING" />
  <field number="1575" name="SwapSubClass" type="STRING">
   <value enum="AMTZ" description="AMORTIZING" />
   <value enum="COMP" description="COMPOUNDING" />
   <value enum="CNST" description="CONSTANT_NOTIONAL_SCHEDULE" />
   <value enum="ACRT" description="ACCRETING_NOTIONAL_SCHEDULE" />
   <value enum="CUST" description="CUSTOM_NOTIONAL_SCHEDULE" />
  </field>
  <field number="1577" name="SettlRateIndex" type="STRING" />
  <field number="1580" name="SettlRateIndexLocation" type="STRING" />
  <field number="1581" name="OptionExpirationDesc" type="STRING" />
  <field number="1678" name="EncodedOptionExpirationDescLen" type="LENGTH" />
  <field number="1697" name="EncodedOptionExpirationDesc" type="STRING" />
  <field number="1698" name="StrikeUnitOfMeasure" type="STRING" />
  <field number="1866" name="StrikeIndex" type="STRING" />
  <field number="2001" name="StrikeIndexSpread" type="PRICEOFFSET" />
  <field number="2002" name="ValuationSource" type="STRING" />
  <field number="2140" name="ValuationReferenceModel" type="STRING" />
  <field number="2141" name="StrategyType" type="STRING">
   <value enum="STD" description="STRADDLE" />
   <value enum="STG" description="STRANGLE" />
   <value enum="BF" description="BUTTERFLY" />
   <value enum="CNDR" description="CONDOR" />
   <value enum="CISN" description="CALLABLE_INVERSIBLE_SNOWBALL" />
   <value enum="OTHER" description="OTHER" />
  </field>
  <field number="2142" name="CommonPricingIndicator" type="BOOLEAN" />
  <field number="2143" name="SettlDisruptionProvision" type="INT">
   <value enum="1" description="NEGOTIATION" />
   <value enum="2" description="CANCELLATION" />
  </field>
  <field number="2144" name="InstrumentRoundingDirection" type="CHAR" />
  <field number="2145" name="InstrumentRoundingPrecision" type="INT" />
  <field number="2146" name="LegSettleOnOpenFlag" type="STRING" />
  <field number="2147" name="LegInstrmtAssignmentMethod" type="CHAR" />
  <field number="2148" name="LegSecurityStatus" type="STRING" />
  <field number="2149" name="LegRestructuringType" type="STRING" />
  <field number="2150" name="LegSeniority" type="STRING" />
  <field number="2151" name="LegNotionalPercentageOutstanding" type="PERCENTAGE" />
  <field number="2152" name="LegOriginalNotionalPercentageOutstanding" type="PERCENTAGE" />
  <field number="2153" name="LegAttachmentPoint" type="PERCENTAGE" />
  <field number="2154" name="LegDetachmentPoint" type="PERCENTAGE" />
  <field number="2155" name="LegObligationType" type="STRING" />
  <field number="2156" name="LegSwapSubClass" type="STRING" />
  <field number="2157" name="LegNthToDefault" type="INT" />
  <field number="2158" name="LegMthToDefault" type="INT" />
  <field number="2159" name="LegSettledEntityMatrixSource" type="STRING" />
  <field number="2160" name="LegSettledEntityMatrixPublicationDate" type="LOCALMKTDATE" />
  <field number="2161" name="LegCouponType" type="INT" />
  <field number="2162" name="LegTotalIssuedAmount" type="AMT" />
  <field number="2163" name="LegCouponFrequencyPeriod" type="INT" />
  <field number="2164" name="LegCouponFrequencyUnit" type="STRING" />
  <field number="2165" name="LegCouponDayCount" type="INT" />
  <field number="2166" name="LegConvertibleBondEquityID" type="STRING" />
  <field number="2167" name="LegConvertibleBondEquityIDSource" type="STRING" />
  <field number="2168" name="LegContractPriceRefMonth" type="MONTHYEAR" />
  <field number="2169" name="LegLienSeniority" type="INT" />
  <field number="2170" name="LegLoanFacility" type="INT" />
  <field number="2171" name="LegReferenceEntityType" type="INT" />
  <field number="2172" name="LegIndexSeries" type="INT" />
  <field number="2173" name="LegIndexAnnexVersion" type="INT" />
  <field number="2174" name="LegIndexAnnexDate" type="LOCALMKTDATE" />
  <field number="2175" name="LegIndexAnnexSource" type="STRING" />
  <field number="2176" name="LegSettlRateIndex" type="STRING" />
  <field number="2177" name="LegSettlRateIndexLocation" type="STRING" />
  <field number="2178" name="LegOptionExpirationDesc" type="STRING" />
  <field number="2179" name="EncodedLegOptionExpirationDescLen" type="LENGTH" />
  <field number="2180" name="EncodedLegOptionExpirationDesc" type="STRING" />
  <field number="2181" name="LegStrikeMultiplier" type="FLOAT" />
  <field number="2182" name="LegStrikeValue" type="FLOAT" />
  <field number="2183" name="LegStrikeUnitOfMeasure" type="STRING" />
  <field number="2184" name="LegStrikeIndex" type="STRING" />
  <field number="2185" name="LegStrikeIndexSpread" type="PRICEOFFSET" />
  <field number="2186" name="LegStrikePriceDeterminationMethod" type="INT" />
  <field number="2187" name="LegStrikePriceBoundaryMethod" type="INT" />
  <field number="2188" name="LegStrikePriceBoundaryPrecision" type="PERCENTAGE" />
  <field number="2189" name="LegUnderlyingPriceDeterminationMethod" type="INT" />
  <field number="2190" name="LegMinPriceIncrement" type="FLOAT" />
  <field number="2191" name="LegMinPriceIncrementAmount" type="AMT" />
  <field number="2192" name="LegSettlMethod" type="STRING" />
  <field number="2193" name="LegOptPayoutType" type="INT" />
  <field number="2194" name="LegOptPayoutAmount" type="AMT" />
  <field number="2195" name="LegPriceQuoteMethod" type="STRING" />
  <field number="2196" name="LegValuationMethod" type="STRING" />
  <field number="2197" name="LegValuationSource" type="STRING" />
  <field number="2198" name="LegValuationReferenceModel" type="STRING" />
  <field number="2199" name="LegListMethod" type="INT" />
  <field number="2200" name="LegCapPrice" type="PRICE" />
  <field number="2201" name="LegFloorPrice" type="PRICE" />
  <field number="2202" name="LegFlexibleIndicator" type="BOOLEAN" />
  <field number="2203" name="LegFlexProductEligibilityIndicator" type="BOOLEAN" />
  <field number="2205" name="LegPositionLimit" type="INT" />
  <field number="2206" name="LegNTPositionLimit" type="INT" />
  <field number="2207" name="LegCPProgram" type="INT" />
  <field number="2208" name="LegCPRegType" type="STRING" />
  <field number="2209" name="LegShortSaleRestriction" type="INT" />
  <field number="2211" name="LegStrategyType" type="STRING" />
  <field number="2212" name="LegCommonPricingIndicator" type="BOOLEAN" />
  <field number="2213" name="LegSettlDisruptionProvision" type="INT" />
  <field number="2214" name="LegInstrumentRoundingDirection" type="CHAR" />
  <field number="2215" name="LegInstrumentRoundingPrecision" type="INT" />
  <field number="2216" name="MiscFeeRate" type="PERCENTAGE" />
  <field number="2217" name="MiscFeeAmountDue" type="AMT" />
  <field number="2308" name="NoLegAssetAttributes" type="NUMINGROUP" />
  <field number="2309" name="LegAssetAttributeType" type="STRING" />
  <field number="2310" name="LegAssetAttributeValue" type="STRING" />
  <field number="2311" name="LegAssetAttributeLimit" type="STRING" />
  <field number="2218" name="NoLegComplexEvents" type="NUMINGROUP" />
  <field number="2219" name="LegComplexEventType" type="INT" />
  <field number="2220" name="LegComplexOptPayoutPaySide" type="INT" />
  <field number="2221" name="LegComplexOptPayoutReceiveSide" type="INT" />
  <field number="2222" name="LegComplexOptPayoutUnderlier" type="STRING" />
  <field number="2223" name="LegComplexOptPayoutAmount" type="AMT" />
  <field number="2224" name="LegComplexOptPayoutPercentage" type="PERCENTAGE" />
  <field number="2225" name="LegComplexOptPayoutTime" type="INT" />
  <field number="2226" name="LegComplexOptPayoutCurrency" type="CURRENCY" />
  <field number="2227" name="LegComplexEventPrice" type="PRICE" />
  <field number="2228" name="LegComplexEventPricePercentage" type="PERCENTAGE" />
  <field number="2229" name="LegComplexEventPriceBoundaryMethod" type="INT" />
  <field number="2230" name="LegComplexEventPriceBoundaryPrecision" type="PERCENTAGE" />
  <field number="2231" name="LegComplexEventPriceTimeType" type="INT" />
  <field number="2232" name="LegComplexEventCondition" type="INT" />
  <field number="2233" name="LegComplexEventCurrencyOne" type="CURRENCY" />
  <field number="2234" name="LegComplexEventCurrencyTwo" type="CURRENCY" />
  <field number="2235" name="LegComplexEventQuoteBasis" type="INT" />
  <field number="2236" name="LegComplexEventFixedFXRate" type="FLOAT" />
  <field number="2237" name="LegComplexEventDeterminationMethod" type="STRING" />
  <field number="2238" name="LegComplexEventCalculationAgent" type="INT" />
  <field number="2239" name="LegComplexEventStrikePrice" type="PRICE" />
  <field number="2240" name="LegComplexEventStrikeFactor" type="FLOAT" />
  <field number="2241" name="LegComplexEventStrikeNumberOfOptions" type="INT" />
  <field number="2242" name="LegComplexEventCreditEventsXIDRef" type="XIDREF" />
  <field number="2243" name="LegComplexEventCreditEventNotifyingParty" type="INT" />
  <field number="2244" name="LegComplexEventCreditEventBusinessCenter" type="STRING" />
  <field number="2245" name="LegComplexEventCreditEventStandardSources" type="BOOLEAN" />
  <field number="2246" name="LegComplexEventCreditEventMinimumSources" type="INT" />
  <field number="2248" name="LegComplexEventXID" type="XID" />
  <field number="2249" name="LegComplexEventXIDRef" type="XIDREF" />
  <field number="2250" name="NoLegComplexEventDates" type="NUMINGROUP" />
  <field number="2251" name="LegComplexEventStartDate" type="UTCDATEONLY" />
  <field number="2252" name="LegComplexEventEndDate" type="UTCDATEONLY" />
  <field number="2253" name="NoLegComplexEventTimes" type="NUMINGROUP" />
  <field number="2204" name="LegComplexEventStartTime" type="UTCTIMEONLY" />
  <field number="2247" name="LegComplexEventEndTime" type="UTCTIMEONLY" />
  <field number="2254" name="NoLegInstrumentParties" type="NUMINGROUP" />
  <field number="2255" name="LegInstrumentPartyID" type="STRING" />
  <field number="2256" name="LegInstrumentPartyIDSource" type="CHAR" />
  <field number="2257" name="LegInstrumentPartyRole" type="INT" />
  <field number="2258" name="NoLegInstrumentPartySubIDs" type="NUMINGROUP" />
  <field number="2259" name="LegInstrumentPartySubID" type="STRING" />
  <field number="2260" name="LegInstrumentPartySubIDType" type="INT" />
  <field number="2312" name="NoUnderlyingAssetAttributes" type="NUMINGROUP" />
  <field number="2313" name="UnderlyingAssetAttributeType" type="STRING" />
  <field number="2314" name="UnderlyingAssetAttributeValue" type="STRING" />
  <field number="2315" name="UnderlyingAssetAttributeLimit" type="STRING" />
  <field number="2261" name="UnderlyingComplexOptPayoutPaySide" type="INT" />
  <field number="2262" name="UnderlyingComplexOptPayoutReceiveSide" type="INT" />
  <field number="2263" name="UnderlyingComplexOptPayoutUnderlier" type="STRING" />
  <field number="2264" name="UnderlyingComplexOptPayoutPercentage" type="PERCENTAGE" />
  <field number="2265" name="UnderlyingComplexOptPayoutTime" type="INT" />
  <field number="2266" name="UnderlyingComplexOptPayoutCurrency" type="CURRENCY" />
  <field number="2267" name="UnderlyingComplexEventPricePercentage" type="PERCENTAGE" />
  <field number="2268" name="UnderlyingComplexEventCurrencyOne" type="CURRENCY" />
  <field number="2269" name="UnderlyingComplexEventCurrencyTwo" type="CURRENCY" />
  <field number="2270" name="UnderlyingComplexEventQuoteBasis" type="INT" />
  <field number="2271" name="UnderlyingComplexEventFixedFXRate" type="FLOAT" />
  <field number="2272" name="UnderlyingComplexEventDeterminationMethod" type="STRING" />
  <field number="2273" name="UnderlyingComplexEventCalculationAgent" type="INT" />
  <field number="2274" name="UnderlyingComplexEventStrikePrice" type="PRICE" />
  <field number="2275" name="UnderlyingComplexEventStrikeFactor" type="FLOAT" />
  <field number="2276" name="UnderlyingComplexEventStrikeNumberOfOptions" type="INT" />
  <field number="2277" name="UnderlyingComplexEventCreditEventsXIDRef" type="XIDREF" />
  <field number="2278" name="UnderlyingComplexEventCreditEventNotifyingParty" type="INT" />
  <field number="2279" name="UnderlyingComplexEventCreditEventBusinessCenter" type="STRING" />
  <field number="2280" name="UnderlyingComplexEventCreditEventStandardSources" type="BOOLEAN" />
  <field number="2281" name="UnderlyingComplexEventCreditEventMinimumSources" type="INT" />
  <field number="2282" name="UnderlyingComplexEventXID" type="XID" />
  <field number="2283" name="UnderlyingComplexEventXIDRef" type="XIDREF" />
  <field number="2284" name="UnderlyingSettlRateIndex" type="STRING" />
  <field number="2285" name="UnderlyingSettlRateIndexLocation" type="STRING" />
  <field number="2286" name="UnderlyingOptionExpirationDesc" type="STRING" />
  <field number="2287" name="EncodedUnderlyingOptionExpirationDescLen" type="LENGTH" />
  <field number="2288" name="EncodedUnderlyingOptionExpirationDesc" type="STRING" />
  <field number="2289" name="UnderlyingSwapSubClass" type="STRING" />
  <field number="2290" name="UnderlyingStrikeUnitOfMeasure" type="STRING" />
  <field number="2291" name="UnderlyingStrikeIndex" type="STRING" />
  <field number="2292" name="UnderlyingStrikeIndexSpread" type="PRICEOFFSET" />
  <field number="2293" name="UnderlyingValuationSource" type="STRING" />
  <field number="2294" name="UnderlyingValuationReferenceModel" type="STRING" />
  <field number="2295" name="UnderlyingStrategyType" type="STRING" />
  <field number="2296" name="UnderlyingCommonPricingIndicator" type="BOOLEAN" />
  <field number="2297" name="UnderlyingSettlDisruptionProvision" type="INT" />
  <field number="2298" name="UnderlyingInstrumentRoundingDirection" type="CHAR" />
  <field number="2299" name="UnderlyingInstrumentRoundingPrecision" type="INT" />
  <field number="2334" name="RefRiskLimitCheckID" type="STRING" />
  <field number="2335" name="RefRiskLimitCheckIDType" type="INT">
   <value enum="0" description="RISK_LIMIT_REQUEST_ID" />
   <value enum="1" description="RISK_LIMIT_CHECK_ID" />
   <value enum="3" description="OUT_OF_BAND_ID" />
  </field>
  <field number="2346" name="LegMidPx" type="PRICE" />
  <field number="2347" name="RegulatoryTransactionType" type="INT">
   <value enum="0" description="NONE" />
   <value enum="1" description="SEF_REQUIRED_TRANSACTION" />
   <value enum="2" description="SEF_PERMITTED_TRANSACTION" />
  </field>
  <field number="2353" name="TradingUnitPeriodMultiplier" type="INT" />
  <field number="2354" name="LegTradingUnitPeriodMultiplier" type="INT" />
  <field number="2363" name="UnderlyingTradingUnitPeriodMultiplier" type="INT" />
  <field number="2371" name="EncodedTradeContinuationText" type="STRING" />
  <field number="2372" name="EncodedTradeContinuationTextLen" type="LENGTH" />
  <field number="2373" name="IntraFirmTradeIndicator" type="BOOLEAN" />
  <field number="2374" name="TradeContinuationText" type="STRING" />
  <field number="2376" name="PartyRoleQualifier" type="INT" />
  <field number="2378" name="InstrumentPartyRoleQualifier" type="INT" />
  <field number="2379" name="LegInstrumentPartyRoleQualifier" type="INT" />
  <field number="2381" name="Nested2PartyRoleQualifier" type="INT" />
  <field number="2382" name="Nested3PartyRoleQualifier" type="INT" />
  <field number="2383" name="Nested4PartyRoleQualifier" type="INT" />
  <field number="2384" name="NestedPartyRoleQualifier" type="INT" />
  <field number="2388" name="RootPartyRoleQualifier" type="INT" />
  <field number="2391" name="UnderlyingInstrumentPartyRoleQualifier" type="INT" />
  <field number="2394" name="LimitUtilizationAmt" type="AMT" />
  <field number="2395" name="LimitAmt" type="AMT" />
  <field number="2396" name="LimitRole" type="INT" />
  <field number="2397" name="RegulatoryTradeIDScope" type="INT">
   <value enum="1" description="CLEARING_MEMBER" />
   <value enum="2" description="CLIENT" />
  </field>
  <field number="2411" name="RegulatoryLegRefID" type="STRING" />
  <field number="2400" name="EffectiveBusinessDate" type="LOCALMKTDATE" />
  <field number="2403" name="QuoteModelType" type="INT">
   <value enum="1" description="QUOTE_ENTRY" />
   <value enum="2" description="QUOTE_MODIFICATION" />
  </field>
  <field number="2404" name="ComplianceText" type="STRING" />
  <field number="2351" name="EncodedComplianceTextLen" type="LENGTH" />
  <field number="2352" name="EncodedComplianceText" type="STRING" />
  <field number="2405" name="ExecMethod" type="INT">
   <value enum="0" description="UNSPECIFIED" />
   <value enum="1" description="MANUAL" />
   <value enum="2" description="AUTOMATED" />
   <value enum="3" description="VOICE_BROKERED" />
  </field>
  <field number="2407" name="ComplexEventSpotRate" type="PRICE" />
  <field number="2408" name="ComplexEventForwardPoints" type="PRICEOFFSET" />
  <field number="2409" name="LegComplexEventSpotRate" type="PRICE" />
  <field number="2410" name="LegComplexEventForwardPoints" type="PRICEOFFSET" />
  <field number="2412" name="RateSourceReferemcePageHeading" type="STRING" />
  <field number="2413" name="RelatedToSecurityID" type="STRING" />
  <field number="2414" name="RelatedToSecurityIDSource" type="STRING" />
  <field number="2415" name="RelatedToStreamXIDRef" type="XIDREF" />
  <field number="2419" name="UnderlyingComplexEventSpotRate" type="PRICE" />
  <field number="2420" name="UnderlyingComplexEventForwardPoints" type="PRICEOFFSET" />
  <field number="2421" name="FillRefID" type="STRING" />
  <field number="2422" name="OrderRequestID" type="INT" />
  <field number="2423" name="MassOrderRequestID" type="STRING" />
  <field number="2431" name="ExecTypeReason" type="INT">
   <value enum="1" description="ORD_ADDED_ON_REQUEST" />
   <value enum="2" description="ORD_REPLACED_ON_REQUEST" />
   <value enum="3" description="ORD_CXLD_ON_REQUEST" />
   <value enum="4" description="UNSOLICITED_ORD_CXL" />
   <value enum="5" description="NON_RESTING_ORD_ADDED_ON_REQUEST" />
   <value enum="6" description="ORD_REPLACED_WITH_NON_RESTING_ORD_ON_REQUEST" />
   <value enum="7" description="TRIGGER_ORD_REPLACED_ON_REQUEST" />
   <value enum="8" description="SUSPENDED_ORD_REPLACED_ON_REQUEST" />
   <value enum="9" description="SUSPENDED_ORD_CXLD_ON_REQUEST" />
   <value enum="10" description="ORD_CXL_PENDING" />
   <value enum="11" description="PENDING_CXL_EXECUTED" />
   <value enum="12" description="RESTING_ORD_TRIGGERED" />
   <value enum="13" description="SUSPENDED_ORD_ACTIVATED" />
   <value enum="14" description="ACTIVE_ORD_SUSPENDED" />
   <value enum="15" description="ORD_EXPIRED" />
  </field>
  <field number="2433" name="NoTargetPartySubIDs" type="NUMINGROUP" />
  <field number="2434" name="TargetPartySubID" type="STRING" />
  <field number="2435" name="TargetPartySubIDType" type="INT" />
  <field number="2445" name="AggressorTime" type="UTCTIMESTAMP" />
  <field number="2446" name="AggressorSide" type="CHAR" />
  <field number="2447" name="FastMarketIndicator" type="BOOLEAN" />
  <field number="2448" name="LinkageHandlingIndicator" type="BOOLEAN" />
  <field number="2449" name="NumberOfBuyOrders" type="INT" />
  <field number="2450" name="NumberOfSellOrders" type="INT" />
  <field number="2451" name="SettlPriceDeterminationMethod" type="INT" />
  <field number="2210" name="AssetGroup" type="INT">
   <value enum="1" description="FINANCIALS" />
   <value enum="2" description="COMMODITIES" />
   <value enum="3" description="ALTERNATIVE_INVESTMENTS" />
  </field>
  <field number="2348" name="LegAssetGroup" type="INT" />
  <field number="2493" name="EncodedLegDocumentationText" type="STRING" />
  <field number="2494" name="EncodedLegDocumentationTextLen" type="LENGTH" />
  <field number="2495" name="LegAgreementCurrency" type="CURRENCY" />
  <field number="2496" name="LegAgreementDate" type="LOCALMKTDATE" />
  <field number="2497" name="LegAgreementDesc" type="STRING" />
  <field number="2498" name="LegAgreementID" type="STRING" />
  <field number="2499" name="LegAgreementVersion" type="STRING" />
  <field number="2500" name="LegBrokerConfirmationDesc" type="STRING" />
  <field number="2501" name="LegCreditSupportAgreementDate" type="LOCALMKTDATE" />
  <field number="2502" name="LegCreditSupportAgreementDesc" type="STRING" />
  <field number="2503" name="LegCreditSupportAgreementID" type="STRING" />
  <field number="2504" name="LegDeliveryType" type="INT" />
  <field number="2505" name="LegDocumentationText" type="STRING" />
  <field number="2506" name="LegEndDate" type="LOCALMKTDATE" />
  <field number="2507" name="LegGoverningLaw" type="STRING" />
  <field number="2508" name="LegMarginRatio" type="PERCENTAGE" />
  <field number="2509" name="LegMasterConfirmationAnnexDate" type="LOCALMKTDATE" />
  <field number="2510" name="LegMasterConfirmationDate" type="LOCALMKTDATE" />
  <field number="2511" name="LegMasterConfirmationDesc" type="STRING" />
  <field number="2512" name="LegMasterConfirmationAnnexDesc" type="STRING" />
  <field number="2513" name="LegStartDate" type="LOCALMKTDATE" />
  <field number="2514" name="LegTerminationType" type="INT" />
  <field number="2491" name="UnderlyingAssetGroup" type="INT" />
  <field number="2525" name="AffiliatedFirmsTradeIndicator" type="BOOLEAN" />
  <field number="2529" name="NoRelativeValues" type="NUMINGROUP" />
  <field number="2530" name="RelativeValueType" type="INT">
   <value enum="1" description="ASW_SPREAD" />
   <value enum="2" description="OIS" />
   <value enum="3" description="Z_SPREAD" />
   <value enum="4" description="DISCOUNT_MARGIN" />
   <value enum="5" description="I_SPREAD" />
   <value enum="6" description="OAS" />
   <value enum="7" description="G_SPREAD" />
   <value enum="8" description="CDS_BASIS" />
   <value enum="9" description="CDS_INTERPOLATED_BASIS" />
   <value enum="10" description="DV01" />
   <value enum="11" description="PV01" />
   <value enum="12" description="CS01" />
  </field>
  <field number="2531" name="RelativeValue" type="FLOAT" />
  <field number="2532" name="RelativeValueSide" type="INT">
   <value enum="1" description="BID" />
   <value enum="2" description="MID" />
   <value enum="3" description="OFFER" />
  </field>
  <field number="2533" name="BidSpread" type="FLOAT" />
  <field number="2534" name="OfferSpread" type="FLOAT" />
  <field number="2528" name="ClearingSettlPrice" type="PRICE" />
  <field number="2548" name="NoAuctionTypeRules" type="NUMINGROUP" />
  <field number="2549" name="AuctionTypeProductComplex" type="STRING" />
  <field number="2550" name="NoPriceRangeRules" type="NUMINGROUP" />
  <field number="2551" name="StartPriceRange" type="PRICE" />
  <field number="2552" name="EndPriceRange" type="PRICE" />
  <field number="2553" name="PriceRangeValue" type="PRICE" />
  <field number="2554" name="PriceRangePercentage" type="PERCENTAGE" />
  <field number="2555" name="PriceRangeProductComplex" type="STRING" />
  <field number="2556" name="PriceRangeRuleID" type="STRING" />
  <field number="2557" name="FastMarketPercentage" type="PERCENTAGE" />
  <field number="2558" name="NoQuoteSizeRules" type="NUMINGROUP" />
  <field number="2559" name="QuoteSideIndicator" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="2562" name="NumOfComplexInstruments" type="INT" />
  <field number="2563" name="MarketDepthTimeInterval" type="INT" />
  <field number="2564" name="MarketDepthTimeIntervalUnit" type="INT" />
  <field number="2565" name="MDRecoveryTimeInterval" type="INT" />
  <field number="2566" name="MDRecoveryTimeIntervalUnit" type="INT" />
  <field number="2567" name="PrimaryServiceLocationID" type="STRING" />
  <field number="2568" name="SecondaryServiceLocationID" type="STRING" />
  <field number="2569" name="MatchRuleProductComplex" type="STRING" />
  <field number="2570" name="CustomerPriority" type="INT">
   <value enum="0" description="NO_PRIORITY" />
   <value enum="1" description="UNCONDITIONAL_PRIORITY" />
  </field>
  <field number="2571" name="TickRuleProductComplex" type="STRING" />
  <field number="2572" name="PreviousAdjustedOpenInterest" type="AMT" />
  <field number="2573" name="PreviousUnadjustedOpenInterest" type="AMT" />
  <field number="2574" name="LowExercisePriceOptionIndicator" type="BOOLEAN" />
  <field number="2575" name="BlockTradeEligibilityIndicator" type="BOOLEAN" />
  <field number="2576" name="InstrumentPricePrecision" type="INT" />
  <field number="2577" name="StrikePricePrecision" type="INT" />
  <field number="2578" name="OrigStrikePrice" type="PRICE" />
  <field number="2579" name="SettlSubMethod" type="INT">
   <value enum="1" description="SHARES" />
   <value enum="2" description="DERIVATIVES" />
   <value enum="3" description="PAYMENT_VS_PAYMENT" />
   <value enum="4" description="NOTIONAL" />
   <value enum="5" description="CASCADE" />
   <value enum="6" description="REPURCHASE" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="2580" name="NoClearingPriceParameters" type="NUMINGROUP" />
  <field number="2581" name="BusinessDayType" type="INT" />
  <field number="2582" name="ClearingPriceOffset" type="PRICEOFFSET" />
  <field number="2583" name="VegaMultiplier" type="FLOAT" />
  <field number="2584" name="AnnualTradingBusinessDays" type="INT" />
  <field number="2585" name="TotalTradingBusinessDays" type="INT" />
  <field number="2586" name="TradingBusinessDays" type="INT" />
  <field number="2587" name="RealizedVariance" type="FLOAT" />
  <field number="2588" name="StandardVariance" type="FLOAT" />
  <field number="2589" name="RelatedClosePrice" type="PRICE" />
  <field number="2590" name="OvernightInterestRate" type="FLOAT" />
  <field number="2591" name="AccumulatedReturnModifiedVariationMargin" type="FLOAT" />
  <field number="2592" name="CalculationMethod" type="INT">
   <value enum="0" description="AUTOMATIC" />
   <value enum="1" description="MANUAL" />
  </field>
  <field number="2633" name="NoMiscFeeSubTypes" type="NUMINGROUP" />
  <field number="2634" name="MiscFeeSubType" type="STRING" />
  <field number="2635" name="MiscFeeSubTypeAmt" type="AMT" />
  <field number="2636" name="MiscFeeSubTypeDesc" type="STRING" />
  <field number="2637" name="EncodedMiscFeeSubTypeDescLen" type="LENGTH" />
  <field number="2638" name="EncodedMiscFeeSubTypeDesc" type="STRING" />
  <field number="2639" name="NoCommissions" type="NUMINGROUP" />
  <field number="2640" name="CommissionAmount" type="AMT" />
  <field number="2641" name="CommissionAmountType" type="INT">
   <value enum="0" description="UNSPECIFIED" />
   <value enum="1" description="ACCEPTANCE" />
   <value enum="2" description="BROKER" />
   <value enum="3" description="CLEARING_BROKER" />
   <value enum="4" description="RETAIL" />
   <value enum="5" description="SALES_COMMISSION" />
   <value enum="6" description="LOCAL_COMMISSION" />
   <value enum="7" description="RESEARCH_PAYMENT" />
  </field>
  <field number="2642" name="CommissionBasis" type="CHAR" />
  <field number="2643" name="CommissionCurrency" type="CURRENCY" />
  <field number="2644" name="CommissionUnitOfMeasure" type="STRING" />
  <field number="2645" name="CommissionUnitOfMeasureCurrency" type="CURRENCY" />
  <field number="2646" name="CommissionRate" type="FLOAT" />
  <field number="2647" name="CommissionSharedIndicator" type="BOOLEAN" />
  <field number="2648" name="CommissionAmountShared" type="AMT" />
  <field number="2649" name="CommissionLegRefID" type="STRING" />
  <field number="2650" name="CommissionDesc" type="STRING" />
  <field number="2651" name="EncodedCommissionDescLen" type="LENGTH" />
  <field number="2652" name="EncodedCommissionDesc" type="STRING" />
  <field number="2597" name="ComplexEventFuturesPriceValuation" type="BOOLEAN" />
  <field number="2598" name="ComplexEventOptionsPriceValuation" type="BOOLEAN" />
  <field number="2599" name="ComplexEventPVFinalPriceElectionFallback" type="INT">
   <value enum="0" description="CLOSE" />
   <value enum="1" description="HEDGE_ELECTION" />
  </field>
  <field number="2600" name="StrikeIndexCurvePoint" type="STRING" />
  <field number="2601" name="StrikeIndexQuote" type="INT">
   <value enum="0" description="BID" />
   <value enum="1" description="MID" />
   <value enum="2" description="OFFER" />
  </field>
  <field number="2602" name="ExtraordinaryEventAdjustmentMethod" type="INT">
   <value enum="0" description="CALCULATION_AGENT" />
   <value enum="1" description="OPTIONS_EXCHANGE" />
  </field>
  <field number="2603" name="ExchangeLookAlike" type="BOOLEAN" />
  <field number="2604" name="LegStrikeIndexCurvePoint" type="STRING" />
  <field number="2605" name="LegStrikeIndexQuote" type="INT" />
  <field number="2606" name="LegExtraordinaryEventAdjustmentMethod" type="INT" />
  <field number="2607" name="LegExchangeLookAlike" type="BOOLEAN" />
  <field number="2608" name="LegComplexEventFuturesPriceValuation" type="BOOLEAN" />
  <field number="2609" name="LegComplexEventOptionsPriceValuation" type="BOOLEAN" />
  <field number="2610" name="LegComplexEventPVFinalPriceElectionFallback" type="INT" />
  <field number="2417" name="RelatedToDividendPeriodXIDRef" type="XIDREF" />
  <field number="2611" name="UnderlyingComplexEventFuturesPriceValuation" type="BOOLEAN" />
  <field number="2612" name="UnderlyingComplexEventOptionsPriceValuation" type="BOOLEAN" />
  <field number="2613" name="UnderlyingComplexEventPVFinalPriceElectionFallback" type="INT" />
  <field number="2614" name="UnderlyingNotional" type="AMT" />
  <field number="2615" name="UnderlyingNotionalCurrency" type="CURRENCY" />
  <field number="2616" name="UnderlyingNotionalDeterminationMethod" type="STRING" />
  <field number="2617" name="UnderlyingNotionalAdjustments" type="INT">
   <value enum="0" description="EXECUTION" />
   <value enum="1" description="PORTFOLIO_REBALANCING" />
   <value enum="2" description="STANDARD" />
  </field>
  <field number="2619" name="UnderlyingNotionalXIDRef" type="XIDREF" />
  <field number="2620" name="UnderlyingFutureID" type="STRING" />
  <field number="2621" name="UnderlyingFutureIDSource" type="STRING" />
  <field number="2622" name="UnderlyingStrikeIndexCurvePoint" type="STRING" />
  <field number="2623" name="UnderlyingStrikeIndexQuote" type="INT" />
  <field number="2624" name="UnderlyingExtraordinaryEventAdjustmentMethod" type="INT" />
  <field number="2625" name="UnderlyingExchangeLookAlike" type="BOOLEAN" />
  <field number="2626" name="UnderlyingAverageVolumeLimitationPercentage" type="AMT" />
  <field number="2627" name="UnderlyingAverageVolumeLimitationPeriodDays" type="INT" />
  <field number="2628" name="UnderlyingDepositoryReceiptIndicator" type="BOOLEAN" />
  <field number="2629" name="UnderlyingOpenUnits" type="QTY" />
  <field number="2630" name="UnderlyingBasketDivisor" type="FLOAT" />
  <field number="2631" name="UnderlyingInstrumentXID" type="XID" />
  <field number="2362" name="SelfMatchPreventionID" type="STRING" />
  <field number="2667" name="AlgorithmicTradeIndicator" type="INT">
   <value enum="0" description="NON_ALGORITHMIC_TRADE" />
   <value enum="1" description="ALGORITHMIC_TRADE" />
  </field>
  <field number="2668" name="NoTrdRegPublications" type="NUMINGROUP" />
  <field number="2669" name="TrdRegPublicationType" type="INT">
   <value enum="0" description="PRE_TRADE_TRANSPARENCY_WAIVER" />
   <value enum="1" description="POST_TRADE_DEFERRAL" />
   <value enum="2" description="EXEMPT_FROM_PUBLICATION" />
   <value enum="3" description="ORDER_LEVEL_PUBLICATION_TO_SUBSCRIBERS" />
   <value enum="4" description="PRICE_LEVEL_PUBLICATION_TO_SUBSCRIBERS" />
   <value enum="5" description="ORDER_LEVEL_PUBLICATION_TO_THE_PUBLIC" />
   <value enum="6" description="PUBLICATION_INTERNAL_TO_EXECUTION_VENUE" />
  </field>
  <field number="2670" name="TrdRegPublicationReason" type="INT">
   <value enum="0" description="NO_BOOK_ORDER_DUE_TO_AVERAGE_SPREAD_PRICE" />
   <value enum="1" description="NO_BOOK_ORDER_DUE_TO_REF_PRICE" />
   <value enum="2" description="NO_BOOK_ORDER_DUE_TO_OTHER_CONDITIONS" />
   <value enum="3" description="NO_PUBLIC_PRICE_DUE_TO_REF_PRICE" />
   <value enum="4" description="NO_PUBLIC_PRICE_DUE_TO_ILLIQUID" />
   <value enum="5" description="NO_PUBLIC_PRICE_DUE_TO_ORDER_SIZE" />
   <value enum="6" description="DEFERRAL_DUE_TO_LARGE_IN_SCALE" />
   <value enum="7" description="DEFERRAL_DUE_TO_ILLIQUID" />
   <value enum="8" description="DEFERRAL_DUE_TO_SIZE_SPECIFIC" />
   <value enum="9" description="NO_PUBLIC_PRICE_DUE_TO_LARGE_IN_SCALE" />
   <value enum="10" description="NO_PUBLIC_PRICE_SIZE_DUE_TO_ORDER_HIDDEN" />
   <value enum="11" description="EXEMPTED_DUE_TO_SECURITIES_FINANCING_TRANSACTION" />
   <value enum="12" description="EXEMPTED_DUE_TO_ESCB_POLICY_TRANSACTION" />
   <value enum="13" description="EXCEPTION_DUE_TO_REPORT_BY_PAPER" />
   <value enum="14" description="EXCEPTION_DUE_TO_TRADE_EXECUTED_WITH_NON_REPORTING_PARTY" />
   <value enum="15" description="EXCEPTION_DUE_TO_INTRA_FIRM_ORDER" />
   <value enum="16" description="REPORTED_OUTSIDE_REPORTING_HOURS" />
  </field>
  <field number="2523" name="CrossedIndicator" type="INT">
   <value enum="0" description="NO_CROSS" />
   <value enum="1" description="CROSS_REJECTED" />
   <value enum="2" description="CROSS_ACCEPTED" />
  </field>
  <field number="2593" name="NoOrderAttributes" type="NUMINGROUP" />
  <field number="2594" name="OrderAttributeType" type="INT">
   <value enum="0" description="AGGREGATED_ORDER" />
   <value enum="1" description="PENDING_ALLOCATION" />
   <value enum="2" description="LIQUIDITY_PROVISION_ACTIVITY_ORDER" />
   <value enum="3" description="RISK_REDUCTION_ORDER" />
   <value enum="4" description="ALGORITHMIC_ORDER" />
   <value enum="5" description="SYSTEMATIC_INTERNALISER_ORDER" />
   <value enum="6" description="ALL_EXECUTIONS_SUBMITTED_TO_APA" />
   <value enum="7" description="ORDER_EXECUTION_INSTRUCTED_BY_CLIENT" />
   <value enum="8" description="LARGE_IN_SCALE" />
   <value enum="9" description="HIDDEN" />
   <value enum="10" description="SUBJECT_TO_EUSTO" />
   <value enum="11" description="SUBJECT_TO_UKSTO" />
   <value enum="12" description="REPRESENTATIVE_ORDER" />
   <value enum="13" description="LINKAGE_TYPE" />
   <value enum="14" description="EXEMPT_FROM_STO" />
  </field>
  <field number="2595" name="OrderAttributeValue" type="STRING" />
  <field number="2524" name="TradeReportingIndicator" type="INT">
   <value enum="0" description="NOT_REPORTED" />
   <value enum="1" description="ON_BOOK" />
   <value enum="2" description="SI_SELLER" />
   <value enum="3" description="SI_BUYER" />
   <value enum="4" description="NON_SI_SELLER" />
   <value enum="5" description="SUB_DELEGATION_BY_FIRM" />
   <value enum="6" description="REPORTABLE" />
   <value enum="7" description="NON_SI_BUYER" />
   <value enum="8" description="OFF_BOOK" />
   <value enum="9" description="NOT_REPORTABLE" />
  </field>
  <field number="2673" name="FillMatchID" type="STRING" />
  <field number="2674" name="FillMatchSubID" type="STRING" />
  <field number="2676" name="MaximumPriceDeviation" type="PERCENTAGE" />
  <field number="2677" name="NotAffectedReason" type="INT">
   <value enum="0" description="ORDER_SUSPENDED" />
   <value enum="1" description="INSTRUMENT_SUSPENDED" />
  </field>
  <field number="2679" name="OrderOwnershipIndicator" type="INT">
   <value enum="0" description="NO_CHANGE" />
   <value enum="1" description="EXECUTING_PARTY_CHANGE" />
   <value enum="2" description="ENTERING_PARTY_CHANGE" />
   <value enum="3" description="SPECIFIED_PARTY_CHANGE" />
  </field>
  <field number="2680" name="LegAccount" type="STRING" />
  <field number="2681" name="InTheMoneyCondition" type="INT">
   <value enum="0" description="STANDARD_ITM" />
   <value enum="1" description="ATMITM" />
   <value enum="2" description="ATM_CALL_ITM" />
   <value enum="3" description="ATM_PUT_ITM" />
  </field>
  <field number="2682" name="LegInTheMoneyCondition" type="INT" />
  <field number="2683" name="UnderlyingInTheMoneyCondition" type="INT" />
  <field number="2685" name="ContraryInstructionEligibilityIndicator" type="BOOLEAN" />
  <field number="2686" name="LegContraryInstructionEligibilityIndicator" type="BOOLEAN" />
  <field number="2687" name="UnderlyingContraryInstructionEligibilityIndicator" type="BOOLEAN" />
  <field number="2704" name="ExDestinationType" type="INT">
   <value enum="0" description="NO_RESTRICTION" />
   <value enum="1" description="TRADED_ONLY_ON_TRADING_VENUE" />
   <value enum="2" description="TRADED_ONLY_ON_SI" />
   <value enum="3" description="TRADED_ON_TRADING_VENUE_OR_SI" />
  </field>
  <field number="2705" name="MarketCondition" type="INT">
   <value enum="0" description="NORMAL" />
   <value enum="1" description="STRESSED" />
   <value enum="2" description="EXCEPTIONAL" />
  </field>
  <field number="2706" name="NoQuoteAttributes" type="NUMINGROUP" />
  <field number="2707" name="QuoteAttributeType" type="INT">
   <value enum="0" description="QUOTE_ABOVE_STANDARD_MARKET_SIZE" />
   <value enum="1" description="QUOTE_ABOVE_SPECIFIC_INSTRUMENT_SIZE" />
   <value enum="2" description="QUOTE_APPLICABLE_FOR_LIQUIDTY_PROVISION_ACTIVITY" />
   <value enum="3" description="QUOTE_ISSUER_STATUS" />
   <value enum="4" description="BID_OR_ASK_REQUEST" />
  </field>
  <field number="2708" name="QuoteAttributeValue" type="STRING" />
  <field number="2709" name="NoPriceQualifiers" type="NUMINGROUP" />
  <field number="2710" name="PriceQualifier" type="INT">
   <value enum="0" description="ACCRUED_INTEREST_IS_FACTORED" />
   <value enum="1" description="TAX_IS_FACTORED" />
   <value enum="2" description="BOND_AMORTIZATION_IS_FACTORED" />
  </field>
  <field number="2712" name="MiscFeeQualifier" type="INT">
   <value enum="0" description="CONTRIBUTES" />
   <value enum="1" description="DOES_NOT_CONTRIBUTE" />
  </field>
  <field number="2713" name="MiscFeeDesc" type="STRING" />
  <field number="2714" name="FinancialInstrumentFullName" type="STRING" />
  <field number="2715" name="EncodedFinancialInstrumentFullNameLen" type="LENGTH" />
  <field number="2716" name="EncodedFinancialInstrumentFullName" type="STRING" />
  <field number="2717" name="LegFinancialInstrumentFullName" type="STRING" />
  <field number="2718" name="EncodedLegFinancialInstrumentFullNameLen" type="LENGTH" />
  <field number="2719" name="EncodedLegFinancialInstrumentFullName" type="STRING" />
  <field number="2720" name="UnderlyingFinancialInstrumentFullName" type="STRING" />
  <field number="2721" name="EncodedUnderlyingFinancialInstrumentFullNameLen" type="LENGTH" />
  <field number="2722" name="EncodedUnderlyingFinancialInstrumentFullName" type="STRING" />
  <field number="2723" name="UnderlyingIndexCurveUnit" type="STRING" />
  <field number="2724" name="UnderlyingIndexCurvePeriod" type="INT" />
  <field number="2725" name="CommissionAmountSubType" type="INT">
   <value enum="0" description="RESEARCH_PAYMENT_ACCOUNT" />
   <value enum="1" description="COMMISSION_SHARING_AGREEMENT" />
   <value enum="2" description="OTHER_TYPE_RESEARCH_PAYMENT" />
  </field>
  <field number="2727" name="AllocLegRefID" type="STRING" />
  <field number="2728" name="FloatingRateIndexCurvePeriod" type="INT" />
  <field number="2729" name="FloatingRateIndexCurveSpread" type="PRICEOFFSET" />
  <field number="2730" name="FloatingRateIndexCurveUnit" type="STRING" />
  <field number="2731" name="FloatingRateIndexID" type="STRING" />
  <field number="2732" name="FloatingRateIndexIDSource" type="STRING" />
  <field number="2733" name="IndexRollMonth" type="STRING" />
  <field number="2734" name="NoIndexRollMonths" type="NUMINGROUP" />
  <field number="2735" name="AssetSubType" type="STRING" />
  <field number="2736" name="CommodityFinalPriceType" type="INT">
   <value enum="0" description="ARGUS_MC_CLOSKEY" />
   <value enum="1" description="BALTIC" />
   <value enum="2" description="EXCHANGE" />
   <value enum="3" description="GLOBAL_COAL" />
   <value enum="4" description="IHS_MC_CLOSKEY" />
   <value enum="5" description="PLATTS" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="2737" name="FinancialInstrumentShortName" type="STRING" />
  <field number="2738" name="NextIndexRollDate" type="LOCALMKTDATE" />
  <field number="2739" name="LegAssetSubType" type="STRING" />
  <field number="2740" name="LegFinancialInstrumentShortName" type="STRING" />
  <field number="2743" name="LegSecondaryAssetSubType" type="STRING" />
  <field number="2746" name="NoReferenceDataDates" type="NUMINGROUP" />
  <field number="2747" name="ReferenceDataDate" type="UTCTIMESTAMP" />
  <field number="2748" name="ReferenceDataDateType" type="INT">
   <value enum="0" description="ADMIT_TO_TRADE_REQUEST_DATE" />
   <value enum="1" description="ADMIT_TO_TRADE_APPROVAL_DATE" />
   <value enum="2" description="ADMIT_TO_TRADE_OR_FIRST_TRADE_DATE" />
   <value enum="3" description="TERMINATION_DATE" />
  </field>
  <field number="2741" name="SecondaryAssetSubType" type="STRING" />
  <field number="2742" name="UnderlyingFinancialInstrumentShortName" type="STRING" />
  <field number="2744" name="UnderlyingAssetSubType" type="STRING" />
  <field number="2745" name="UnderlyingSecondaryAssetSubType" type="STRING" />
  <field number="2750" name="ReportingPx" type="PRICE" />
  <field number="2751" name="ReportingQty" type="QTY" />
  <field number="2752" name="DeliveryRouteOrCharter" type="STRING" />
  <field number="2753" name="ReturnTrigger" type="INT">
   <value enum="1" description="DIVIDEND" />
   <value enum="2" description="VARIANCE" />
   <value enum="3" description="VOLATILITY" />
   <value enum="4" description="TOTAL_RETURN" />
   <value enum="5" description="CONTRACT_FOR_DIFFERENCE" />
   <value enum="6" description="CREDIT_DEFAULT" />
   <value enum="7" description="SPREAD_BET" />
   <value enum="8" description="PRICE" />
   <value enum="9" description="FORWARD_PRICE_UNDERLYING_INSTRUMENT" />
   <value enum="99" description="OTHER" />
  </field>
  <field number="2754" name="LegDeliveryRouteOrCharter" type="STRING" />
  <field number="2755" name="LegReturnTrigger" type="INT" />
  <field number="2756" name="UnderlyingDeliveryRouteOrCharter" type="STRING" />
  <field number="2757" name="UnderlyingReturnTrigger" type="INT" />
  <field number="2795" name="OffshoreIndicator" type="INT">
   <value enum="0" description="REGULAR" />
   <value enum="1" description="OFFSHORE" />
   <value enum="2" description="ONSHORE" />
  </field>
  <field number="2796" name="FXBenchmarkRateFix" type="STRING" />
  <field number="2828" name="CurrentDisplayPrice" type="PRICE" />
  <field number="2829" name="DuplicateClOrdIDIndicator" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="2830" name="EventInitiatorType" type="CHAR">
   <value enum="C" description="CUSTOMER_OR_CLIENT" />
   <value enum="E" description="EXCHANGE_OR_EXECUTION_VENUE" />
   <value enum="F" description="FIRM_OR_BROKER" />
  </field>
  <field number="2831" name="NBBOEntryType" type="INT">
   <value enum="0" description="BID" />
   <value enum="1" description="OFFER" />
   <value enum="2" description="MID_PRICE" />
  </field>
  <field number="2832" name="NBBOPrice" type="PRICE" />
  <field number="2833" name="NBBOQty" type="QTY" />
  <field number="2834" name="NBBOSource" type="INT">
   <value enum="0" description="NOT_APPLICABLE" />
   <value enum="1" description="DIRECT" />
   <value enum="2" description="SIP" />
   <value enum="3" description="HYBRID" />
  </field>
  <field number="2835" name="OrderOriginationFirmID" type="STRING" />
  <field number="2836" name="RelatedOrderTime" type="UTCTIMESTAMP" />
  <field number="2837" name="SingleQuoteIndicator" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="2838" name="CurrentWorkingPrice" type="PRICE" />
  <field number="2839" name="TrdRegTimestampManualIndicator" type="BOOLEAN">
   <value enum="N" description="NO" />
   <value enum="Y" description="YES" />
  </field>
  <field number="2874" name="UnderlyingID" type="STRING" />
  <field number="2878" name="TerminationDate" type="LOCALMKTDATE" />
  <field number="2879" name="CouponOtherDayCount" type="STRING" />
  <field number="2880" name="LegCouponOtherDayCount" type="STRING" />
  <field number="2881" name="UnderlyingCouponOtherDayCount" type="STRING" />
  <field number="2882" name="ContraOrderOrigination" type="INT" />
  <field number="2883" name="RoutingArrangmentIndicator" type="INT">
   <value enum="0" description="NO_ROUTING_ARRANGMENT_IN_PLACE" />
   <value enum="1" description="ROUTING_ARRANGEMENT_IN_PLACE" />
  </field>
  <field number="2884" name="ContraRoutingArrangmentIndicator" type="INT" />
  <field number="2885" name="UnderlyingAccruedInterestAmt" type="AMT" />
  <field number="2886" name="UnderlyingNumDaysInterest" type="INT" />
  <field number="2887" name="RelatedOrderID" type="STRING" />
  <field number="2888" name="RelatedOrderIDSource" type="INT">
   <value enum="0" description="NON_FIX_SOURCE" />
   <value enum="1" description="SYSTEM_ORDER_IDENTIFIER" />
   <value enum="2" description="CLIENT_ORDER_IDENTIFIER" />
   <value enum="3" description="SECONDARY_ORDER_IDENTIFIER" />
   <value enum="4" description="SECONDARY_CLIENT_ORDER_IDENTIFIER" />
  </field>
  <field number="2889" name="RelatedOrderQty" type="QTY" />
  <field number="2890" name="OrderRelationship" type="INT">
   <value enum="0" description="NOT_SPECIFIED" />
   <value enum="1" description="ORDER_AGGREGATION" />
   <value enum="2" description="ORDER_SPLIT" />
  </field>
  <field number="2891" name="UPICode" type="STRING" />
  <field number="2893" name="LegUPICode" type="STRING" />
  <field number="2894" name="UnderlyingUPICode" type="STRING" />
  <field number="2896" name="TertiaryTrdType" type="INT" />
  <field number="2897" name="CurrencyCodeSource" type="STRING">
   <value enum="1" description="CUSIP" />
   <value enum="2" description="SEDOL" />
   <value enum="4" description="ISIN_NUMBER" />
   <value enum="6" description="ISO_CURRENCY_CODE" />
   <value enum="S" description="FINANCIAL_INSTRUMENT_GLOBAL_IDENTIFIER" />
   <value enum="Y" description="DIGITAL_TOKEN_IDENTIFIER" />
  </field>
  <field number="2898" name="LegCurrencyCodeSource" type="STRING" />
  <field number="2899" name="SettlCurrencyCodeSource" type="STRING" />
  <field number="2900" name="LegSettlCurrencyCodeSource" type="STRING" />
  <field number="2904" name="StrikeCurrencyCodeSource" type="STRING" />
  <field number="2905" name="UnitOfMeasureCurrencyCodeSource" type="STRING" />
  <field number="2906" name="PriceUnitOfMeasureCurrencyCodeSource" type="STRING" />
  <field number="2907" name="PriceQuoteCurrencyCodeSource" type="STRING" />
  <field number="2908" name="LegStrikeCurrencyCodeSource" type="STRING" />
  <field number="2909" name="LegUnitOfMeasureCurrencyCodeSource" type="STRING" />
  <field number="2910" name="LegPriceUnitOfMeasureCurrencyCodeSource" type="STRING" />
  <field number="2911" name="LegPriceQuoteCurrencyCodeSource" type="STRING" />
  <field number="2916" name="UnderlyingCurrencyCodeSource" type="STRING" />
  <field number="2917" name="UnderlyingStrikeCurrencyCodeSource" type="STRING" />
  <field number="2918" name="UnderlyingUnitOfMeasureCurrencyCodeSource" type="STRING" />
  <field number="2919" name="UnderlyingPriceUnitOfMeasureCurrencyCodeSource" type="STRING" />
  <field number="2920" name="UnderlyingPriceQuoteCurrencyCodeSource" type="STRING" />
  <field number="2921" name="UnderlyingNotionalCurrencyCodeSource" type="STRING" />
  <field number="2922" name="CommCurrencyCodeSource" type="STRING" />
  <field number="2923" name="CommissionCurrencyCodeSource" type="STRING" />
  <field number="2924" name="CommissionUnitOfMeasureCurrencyCodeSource" type="STRING" />
  <field number="2927" name="AllocSettlCurrencyCodeSource" type="STRING" />
  <field number="2928" name="LegAllocSettlCurrencyCodeSource" type="STRING" />
  <field number="2934" name="TradingCurrencyCodeSource" type="STRING" />
  <field number="2935" name="LimitAmtCurrencyCodeSource" type="STRING" />
  <field number="2941" name="ComplexOptPayoutCurrencyCodeSource" type="STRING" />
  <field number="2942" name="ComplexEventCurrencyOneCodeSource" type="STRING" />
  <field number="2943" name="ComplexEventCurrencyTwoCodeSource" type="STRING" />
  <field number="2944" name="LegComplexOptPayoutCurrencyCodeSource" type="STRING" />
  <field number="2945" name="LegComplexEventCurrencyOneCodeSource" type="STRING" />
  <field number="2946" name="LegComplexEventCurrencyTwoCodeSource" type="STRING" />
  <field number="2947" name="UnderlyingComplexOptPayoutCurrencyCodeSource" type="STRING" />
  <field number="2948" name="UnderlyingComplexEventCurrencyOneCodeSource" type="STRING" />
  <field number="2949" name="UnderlyingComplexEventCurrencyTwoCodeSource" type="STRING" />
  <field number="2950" name="BenchmarkCurveCurrencyCodeSource" type="STRING" />
  <field number="2951" name="LegBenchmarkCurveCurrencyCodeSource" type="STRING" />
  <field number="2952" name="AgreementCurrencyCodeSource" type="STRING" />
  <field number="2953" name="LegAgreementCurrencyCodeSource" type="STRING" />
  <field number="2957" name="SymbolPositionNumber" type="INT" />
  <field number="2958" name="LegSymbolPositionNumber" type="INT" />
  <field number="2959" name="UnderlyingSymbolPositionNumber" type="INT" />
  <field number="2961" name="AnonymousTradeIndicator" type="BOOLEAN" />
  <field number="2962" name="SecurityReferenceDataSupplement" type="STRING" />
  <field number="2963" name="MultiJurisdictionReportingIndicator" type="INT">
   <value enum="0" description="NOT_MULTI_JRSDCTN_ELIGIBLE" />
   <value enum="1" description="MULTI_JRSDCTN_ELIGIBLE" />
  </field>
  <field number="2964" name="SelfMatchPreventionInstruction" type="INT">
   <value enum="1" description="CANCEL_AGGRESSIVE" />
   <value enum="2" description="CANCEL_PASSIVE" />
   <value enum="3" description="CANCEL_AGGRESSIVE_PASSIVE" />
  </field>
  <field number="47" name="Rule80A" type="CHAR">
   <value enum="A" description="AGENCY_SINGLE_ORDER" />
   <value enum="B" description="SHORT_EXEMPT_TRANSACTION_A_TYPE" />
   <value enum="C" description="PROPRIETARY_NON_ALGO" />
   <value enum="D" description="PROGRAM_ORDER_MEMBER" />
   <value enum="E" description="SHORT_EXEMPT_TRANSACTION_FOR_PRINCIPAL" />
   <value enum="F" description="SHORT_EXEMPT_TRANSACTION_W_TYPE" />
   <value enum="H" description="SHORT_EXEMPT_TRANSACTION_I_TYPE" />
   <value enum="I" description="INDIVIDUAL_INVESTOR" />
   <value enum="J" description="PROPRIETARY_ALGO" />
   <value enum="K" description="AGENCY_ALGO" />
   <value enum="L" description="SHORT_EXEMPT_TRANSACTION_MEMBER_AFFLIATED" />
   <value enum="M" description="PROGRAM_ORDER_OTHER_MEMBER" />
   <value enum="N" description="AGENT_FOR_OTHER_MEMBER" />
   <value enum="O" description="PROPRIETARY_TRANSACTION_AFFILIATED" />
   <value enum="P" description="PRINCIPAL" />
   <value enum="R" description="TRANSACTION_NON_MEMBER" />
   <value enum="S" description="SPECIALIST_TRADES" />
   <value enum="T" description="TRANSACTION_UNAFFILIATED_MEMBER" />
   <value enum="U" description="AGENCY_INDEX_ARB" />
   <value enum="W" description="ALL_OTHER_ORDERS_AS_AGENT_FOR_OTHER_MEMBER" />
   <value enum="X" description="SHORT_EXEMPT_TRANSACTION_MEMBER_NOT_AFFLIATED" />
   <value enum="Y" description="AGENCY_NON_ALGO" />
   <value enum="Z" description="SHORT_EXEMPT_TRANSACTION_NON_MEMBER" />
  </field>
  <field number="204" name="CustomerOrFirm" type="INT">
   <value enum="0" description="CUSTOMER" />
   <value enum="1" description="FIRM" />
  </field>
  <field number="5941" name="PreferredMarketMaker" type="STRING" />
  <field number="205" name="MaturityDay" type="DAYOFMONTH" />
 </fields>
</fix>
