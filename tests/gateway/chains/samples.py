"""One made-up call and put, in each layout that people have."""

CALL = "XYZ270115C00052500"
PUT = "XYZ270115P00052500"
LISTED = [(CALL, 115, 125), (PUT, 0, 5)]

LAYOUTS = {
    "our own": f"symbol,bid,ask\n{CALL},1.15,1.25\n{PUT},0.00,0.05\n",
    "cboe": f"""
XYZ Corp,Last: 53.10,Change:  -0.05
"Date: January 4, 2027 at 4:15 PM EST",Bid: 53.09,Ask: 53.11,Size: 1*4,"Volume: 1,204"
Expiration Date,Calls,Last Sale,Bid,Ask,Strike,Puts,Last Sale,Bid,Ask,Open Interest
Fri Jan 15 2027,{CALL},1.2,1.15,1.25,52.50,{PUT},0,0,0.05,7
""",
    "older cboe": """XYZ (XYZ CORP),53.10,-0.05,
Jan 04 2027 @ 16:15 ET,Bid,53.09,Ask,53.11,Size,1x4,Vol,1204,
Calls,Last Sale,Bid,Ask,Vol,Puts,Last Sale,Bid,Ask,Vol,
27 Jan 52.50 (XYZ2715A52.5),1.2,1.15,1.25,3,27 Jan 52.50 (XYZ2715M52.5),0.0,0.0,0.05,0,
""",
    "yahoo by pandas": f""",contractSymbol,lastTradeDate,strike,lastPrice,bid,ask,inTheMoney
0,{CALL},2027-01-04 20:59:01+00:00,52.5,1.2,1.1499999999999999,1.2500000000000002,True
1,{PUT},2026-12-30 15:01:44+00:00,52.5,0.05,0.0,0.05,False
""",
    "yahoo pasted": f"""Calls
Contract Name\tLast Trade Date (EST)\tStrike\tBid\tAsk\tChange
{CALL}\t1/4/2027 3:59 PM\t52.5\t1.15\t1.25\t-

Contract Name\tLast Trade Date (EST)\tStrike\tBid\tAsk\tChange
{PUT}\t12/30/2026 10:01 AM\t52.5\t0.00\t0.05\t-
""",
    "vendor with an alias": f"""underlying, exchange,optionroot,type,expiration,strike,bid,ask,alias
XYZ,W,{CALL},call,01/15/2027,52.5,1.15,1.25,XYZ2715A52.5
XYZ,W,{PUT},put,01/15/2027,52.5,0,0.05,
""",
    "vendor by parts": """underlying_symbol,quote_date,root,expiration,strike,option_type,bid_eod,ask_eod
^XY,2027-01-04,XYZ,2027-01-15,52.500,C,1.1500,1.2500
^XY,2027-01-04,XYZ,2027-01-15,52.500,P,0.0000,0.0500
""",
    "calls beside puts": """ticker,expirDate,Call Bid,Call Ask,strike,Put Bid,Put Ask
XYZ,1/15/2027,1.15,1.25,52.5,0,0.05
""",
    "only the call's symbol": f"""root,expiry,strike,contract,c_bid,c_ask,p_bid,p_ask
XYZ,2027-01-15,52.5,{CALL},1.15,1.25,0,0.05
""",
    "a German spreadsheet": """sep=;
Optionen für Januar;;;;;
;;;;;
 ROOT ; Expiry ; Strike ; Type ; Bid ; Ask
 xyz ; 15.01.2027 ; 52,5 ; Call ; 1,15 ; 1,25
;;;;;
 xyz ; 15.01.2027 ; 52,5 ; Put ; 0 ; 0,05
""",
    "padded and quoted": """"Ask"|"Bid"|"Option"
"$1.25"|"$1.15"|"XYZ   270115C00052500"
"$.05"|"$0"|="xyz   270115p00052500"
""",
}
