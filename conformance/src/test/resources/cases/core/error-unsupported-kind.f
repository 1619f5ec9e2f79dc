Twice = lambda F::* => *. lambda X. F (F X);
