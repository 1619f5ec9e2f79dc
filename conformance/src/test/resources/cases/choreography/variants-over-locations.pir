type job := | Idle : job | Pack : A.int : job | Ship : B.string, A.int : job | Stop : job
do J := match J with
  | Pack A.n -> A.n ~> B.m; B.(string_of_int m)
  | Ship B.to A.n -> A.n ~> B.m; B.(to ^ string_of_int m)
  | Idle -> B."idle"
  | Stop -> B."stop";
isShip J := match J with Ship _ _ -> (A.true, B.1) | Rest -> (A.false, do Rest; B.0);
main := (do Idle, do (Pack A.1), do (Ship B."x" A.2), do Stop, isShip Stop, isShip (Ship : B."y", A.1 : job));
