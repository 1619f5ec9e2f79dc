#lang racket/base
;; Times the programs of a file. Its usage: racket FILE RUNS [NAME ...]     prints: name, best CPU ms, result
(provide report)

;; The CPU time of the process includes the time spent collecting garbage. A run of seconds is not repeated.
(define arguments (vector->list (current-command-line-arguments)))
(define (report name work)
  (when (or (null? (cdr arguments)) (member name arguments))
    (let loop ((runs (string->number (car arguments))) (best 1000000000) (result #f))
      (if (or (= runs 0) (and result (> best 2000)))
          (printf "~a ~a ms  ~a\n" name best result)
          (let* ((start (current-process-milliseconds)) (result (work)))
            (loop (- runs 1) (min best (- (current-process-milliseconds) start)) result))))))
