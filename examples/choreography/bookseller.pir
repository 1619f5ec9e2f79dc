// The buyer asks for a price, and buys if it is within the budget.
buy Buyer.title Buyer.budget :=
  Buyer.title ~> Seller.title;
  Seller.(if title = "TAPL" then 80 else 120) ~> Buyer.price;
  if Buyer.(price <= budget)
  then Buyer[YES] ~> Seller; Seller.(print_endline ("sold " ^ title)); Buyer.(budget - price)
  else Buyer[NO] ~> Seller; Buyer.budget;

main := buy Buyer."TAPL" Buyer.100;
