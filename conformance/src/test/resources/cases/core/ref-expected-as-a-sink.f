(lambda r:Ref Top. lambda s:Sink {a:Nat, b:Nat}. 0) (ref 0) (ref {a=0});
