/* Union-find over references, with ranks and path compression. A Braun tree holds the nodes. */
size = 40;
Node = Rec N. Ref <root:Nat, link:N>;
Table = Rec T. <empty:Unit, entry:{T, Node, T}>;
pattern Empty = fold <empty=unit>;
pattern Entry l x r = fold <entry={l, x, r}>;
Link = <root:Nat, link:Node>;
Root = {node:Node, id:Nat, rank:Nat};

/* A root holds its number times 32, plus its rank. */
table : Nat -> Nat -> Nat -> Table
  | table 0 id step = Empty
  | table depth id step =
      Entry (table (depth - 1) (id + step) (2 * step))
            (fold [Node] (ref (<root=id * 32> as Link)))
            (table (depth - 1) (id + 2 * step) (2 * step));
at : Table -> Nat -> Node
  | at Empty _ = error
  | at (Entry l x r) i = if i == 0 then x else if i % 2 == 1 then at l (i / 2) else at r (i / 2 - 1);
find : Node -> Root
  | find node =
      (case !(unfold node) of
         <root=n> ==> {node=node, id=n / 32, rank=n % 32}
       | <link=parent> ==> (let root = find parent in (unfold node := <link=root.node>; root)));
/* Returns 1 if it joined two sets. */
union : Node -> Node -> Nat
  | union x y =
      let a = find x in
      let b = find y in
      if a.id == b.id then 0
      else if a.rank < b.rank then (unfold a.node := <link=b.node>; 1)
      else (unfold b.node := <link=a.node>;
            if a.rank == b.rank then unfold a.node := <root=a.id * 32 + a.rank + 1> else unit;
            1);
connect : Table -> Nat -> Nat -> Nat -> Nat
  | connect nodes 0 seed total = total
  | connect nodes n seed total =
      let next = (seed * 75 + 74) % 65537 in
      let x = at nodes (seed % 4095) in
      let joined = union x (at nodes (next % 4095)) in
      connect nodes (n - 1) ((next * 75 + 74) % 65537) (total + joined + (find x).id);
rounds : Nat -> Nat -> Nat
  | rounds 0 total = total
  | rounds n total = rounds (n - 1) (connect (table 12 0 1) 6000 n total);

rounds size 0;
