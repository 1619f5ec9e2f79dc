type shape := | Dot : shape; | Circle : int : shape; | Box : int, int : shape; | Line : shape;
area A.s := A.(match s with Circle r -> 3 * r * r | Box w h -> w * h | _ -> 0);
tell A.s := match A.s with
  | A.Dot -> A[DOT] ~> B; B."dot"
  | A.(Circle r) -> A[ROUND] ~> B; A.(string_of_int r) ~> B
  | A.other -> A[OTHER] ~> B; (let A.n := area A.other in A.(string_of_int n)) ~> B;
main := (tell A.Dot, tell A.(Circle 2), tell A.(Box : 3, 4 : shape), tell A.(Line : : shape), A.Box 1 2);
