type shape := | Dot : shape | Square : int : shape | Box : int, int : shape;

main := match A.(Box 3 4) with
  | A.Box w h -> A[BOX] ~> B; A.(w * h) ~> B
  | _         -> A[OTHER] ~> B; B.0;
