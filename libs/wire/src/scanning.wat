;; Looks at text 16 bytes at a time. scanning.ts says how it is used, and `npm run generate` assembles it.
;;
;; The text lies from $at to $end, and spaces follow it. $marks has a bit for each of its bytes.
(module
  (memory (export "memory") 16)

  ;; Marks each line feed, and gives their number.
  (func (export "markLineFeeds") (param $at i32) (param $end i32) (param $marks i32) (result i32)
    (local $feed v128) (local $bits i32) (local $count i32)
    (local.set $feed (i8x16.splat (i32.const 0x0a)))
    (loop $next
      (i32.store (local.get $marks) (local.tee $bits (i32.or
        (i8x16.bitmask (i8x16.eq (v128.load (local.get $at)) (local.get $feed)))
        (i32.shl (i8x16.bitmask (i8x16.eq (v128.load offset=16 (local.get $at)) (local.get $feed))) (i32.const 16)))))
      (local.set $count (i32.add (local.get $count) (i32.popcnt (local.get $bits))))
      (local.set $marks (i32.add (local.get $marks) (i32.const 4)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 32))) (local.get $end))))
    (local.get $count))

  ;; Marks where a word may start: where four of its bytes stand, at the offsets 0, $to1, $to2 and $to3.
  ;; $fold is ORed into each byte first, and 0x20 so ignores letter case. Gives 0 if it marked nothing.
  (func (export "markWord")
    (param $at i32) (param $end i32) (param $marks i32) (param $word i32) (param $fold i32)
    (param $to1 i32) (param $to2 i32) (param $to3 i32) (result i32)
    (local $or v128) (local $byte0 v128) (local $byte1 v128) (local $byte2 v128) (local $byte3 v128)
    (local $bits i32) (local $any i32)
    (local.set $or (i8x16.splat (local.get $fold)))
    (local.set $byte0 (v128.or (local.get $or) (v128.load8_splat (local.get $word))))
    (local.set $byte1 (v128.or (local.get $or) (v128.load8_splat (i32.add (local.get $word) (local.get $to1)))))
    (local.set $byte2 (v128.or (local.get $or) (v128.load8_splat (i32.add (local.get $word) (local.get $to2)))))
    (local.set $byte3 (v128.or (local.get $or) (v128.load8_splat (i32.add (local.get $word) (local.get $to3)))))
    (loop $next
      (local.set $bits (i8x16.bitmask (v128.and
        (v128.and
          (i8x16.eq (local.get $byte0) (v128.or (local.get $or) (v128.load (local.get $at))))
          (i8x16.eq (local.get $byte1) (v128.or (local.get $or) (v128.load (i32.add (local.get $at) (local.get $to1))))))
        (v128.and
          (i8x16.eq (local.get $byte2) (v128.or (local.get $or) (v128.load (i32.add (local.get $at) (local.get $to2)))))
          (i8x16.eq (local.get $byte3) (v128.or (local.get $or) (v128.load (i32.add (local.get $at) (local.get $to3)))))))))
      (if (local.get $bits) (then
        (local.set $any (i32.const 1))
        (i32.store16 (local.get $marks) (i32.or (local.get $bits) (i32.load16_u (local.get $marks))))))
      (local.set $marks (i32.add (local.get $marks) (i32.const 2)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $any))

  ;; Marks where four bytes of a word stand, as markWord does, and also where only the first one, two or three do, if
  ;; the byte after them is not printable ASCII. Each offset must be the one before it, or one more.
  (func (export "markBrokenWord")
    (param $at i32) (param $end i32) (param $marks i32) (param $word i32) (param $fold i32)
    (param $to1 i32) (param $to2 i32) (param $to3 i32) (result i32)
    (local $or v128) (local $byte0 v128) (local $byte1 v128) (local $byte2 v128) (local $byte3 v128)
    (local $one v128) (local $limit v128) (local $next v128) (local $fits v128) (local $bits i32) (local $any i32)
    (local.set $or (i8x16.splat (local.get $fold)))
    (local.set $byte0 (v128.or (local.get $or) (v128.load8_splat (local.get $word))))
    (local.set $byte1 (v128.or (local.get $or) (v128.load8_splat (i32.add (local.get $word) (local.get $to1)))))
    (local.set $byte2 (v128.or (local.get $or) (v128.load8_splat (i32.add (local.get $word) (local.get $to2)))))
    (local.set $byte3 (v128.or (local.get $or) (v128.load8_splat (i32.add (local.get $word) (local.get $to3)))))
    ;; With one added, a byte that is not printable is less than this limit, as a signed number.
    (local.set $one (i8x16.splat (i32.const 1)))
    (local.set $limit (i8x16.splat (i32.const 0x21)))
    (loop $next
      (local.set $next (v128.load (i32.add (local.get $at) (local.get $to3))))
      (local.set $fits (v128.or
        (i8x16.lt_s (i8x16.add (local.get $next) (local.get $one)) (local.get $limit))
        (i8x16.eq (local.get $byte3) (v128.or (local.get $or) (local.get $next)))))
      (local.set $next (v128.load (i32.add (local.get $at) (local.get $to2))))
      (local.set $fits (v128.or
        (i8x16.lt_s (i8x16.add (local.get $next) (local.get $one)) (local.get $limit))
        (v128.and (local.get $fits) (i8x16.eq (local.get $byte2) (v128.or (local.get $or) (local.get $next))))))
      (local.set $next (v128.load (i32.add (local.get $at) (local.get $to1))))
      (local.set $fits (v128.or
        (i8x16.lt_s (i8x16.add (local.get $next) (local.get $one)) (local.get $limit))
        (v128.and (local.get $fits) (i8x16.eq (local.get $byte1) (v128.or (local.get $or) (local.get $next))))))
      (local.set $bits (i8x16.bitmask
        (v128.and (local.get $fits) (i8x16.eq (local.get $byte0) (v128.or (local.get $or) (v128.load (local.get $at)))))))
      (if (local.get $bits) (then
        (local.set $any (i32.const 1))
        (i32.store16 (local.get $marks) (i32.or (local.get $bits) (i32.load16_u (local.get $marks))))))
      (local.set $marks (i32.add (local.get $marks) (i32.const 2)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $any))

  ;; Marks each control character but a tab, a line feed, and a carriage return before a line feed.
  (func (export "markControls") (param $at i32) (param $end i32) (param $marks i32) (result i32)
    (local $bytes v128) (local $bits i32) (local $any i32)
    (loop $next
      (local.set $bytes (v128.load (local.get $at)))
      (local.set $bits (i8x16.bitmask (v128.andnot
        (v128.or
          (i8x16.lt_u (local.get $bytes) (i8x16.splat (i32.const 0x20)))
          (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 0x7f))))
        (v128.or
          (v128.or
            (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 0x09)))
            (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 0x0a))))
          (v128.and
            (i8x16.eq (local.get $bytes) (i8x16.splat (i32.const 0x0d)))
            (i8x16.eq (v128.load offset=1 (local.get $at)) (i8x16.splat (i32.const 0x0a))))))))
      (if (local.get $bits) (then
        (local.set $any (i32.const 1))
        (i32.store16 (local.get $marks) (local.get $bits))))
      (local.set $marks (i32.add (local.get $marks) (i32.const 2)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (local.get $any))

  ;; Of the controls that markControls has put in $controls, marks each backspace, and each escape but those that set a
  ;; style or erase in the row. Those two are ESC, [, any bytes from 0 to ?, and m or K.
  (func (export "markMoves") (param $at i32) (param $end i32) (param $controls i32) (param $marks i32) (result i32)
    (local $left i64) (local $bit i64) (local $control i32) (local $byte i32) (local $any i32)
    (loop $next
      (local.set $left (i64.load (local.get $controls)))
      (block $done (loop $nextControl
        (br_if $done (i64.eqz (local.get $left)))
        (local.set $bit (i64.and (local.get $left) (i64.sub (i64.const 0) (local.get $left))))
        (local.set $left (i64.xor (local.get $left) (local.get $bit)))
        (local.set $control (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $bit)))))
        (local.set $byte (i32.load8_u (local.get $control)))
        (br_if $nextControl (i32.and (i32.ne (local.get $byte) (i32.const 0x08)) (i32.ne (local.get $byte) (i32.const 0x1b))))
        (if (i32.eq (i32.load16_u (local.get $control)) (i32.const 0x5b1b)) (then
          (loop $nextParameter
            (local.set $control (i32.add (local.get $control) (i32.const 1)))
            (local.set $byte (i32.load8_u offset=1 (local.get $control)))
            (br_if $nextParameter (i32.eq (i32.shr_u (local.get $byte) (i32.const 4)) (i32.const 3))))
          (br_if $nextControl (i32.or (i32.eq (local.get $byte) (i32.const 0x6d)) (i32.eq (local.get $byte) (i32.const 0x4b))))))
        (local.set $any (i32.const 1))
        (i64.store (local.get $marks) (i64.or (local.get $bit) (i64.load (local.get $marks))))
        (br $nextControl)))
      (local.set $controls (i32.add (local.get $controls) (i32.const 8)))
      (local.set $marks (i32.add (local.get $marks) (i32.const 8)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))))
    (local.get $any))

  ;; For each line that has a mark, writes three numbers from $out: where it starts, where its line feed is, and how
  ;; many lines come before it. Gives where those end. $lineFeeds are from markLineFeeds, and the last line must have one.
  (func (export "listMarked")
    (param $at i32) (param $end i32) (param $marks i32) (param $lineFeeds i32) (param $out i32) (result i32)
    (local $start i32) (local $line i32) (local $feed i32) (local $feeds i64) (local $bits i64) (local $upTo i64)
    (local.set $start (local.get $at))
    (loop $next
      (local.set $feeds (i64.load (local.get $lineFeeds)))
      ;; A mark that no line feed has followed yet moves to the first of these bytes.
      (local.set $bits (i64.or (i64.extend_i32_u (i64.ne (local.get $bits) (i64.const 0))) (i64.load (local.get $marks))))
      (block $done (loop $nextFeed
        ;; Most bytes have no mark near them, and their lines are counted with no branch that could be mispredicted.
        (if (i64.eqz (local.get $bits)) (then
          (local.set $line (i32.add (local.get $line) (i32.wrap_i64 (i64.popcnt (local.get $feeds)))))
          (local.set $start (select
            (i32.sub (i32.add (local.get $at) (i32.const 64)) (i32.wrap_i64 (i64.clz (local.get $feeds))))
            (local.get $start)
            (i64.ne (local.get $feeds) (i64.const 0))))
          (br $done)))
        (br_if $done (i64.eqz (local.get $feeds)))
        (local.set $feed (i32.add (local.get $at) (i32.wrap_i64 (i64.ctz (local.get $feeds)))))
        (local.set $upTo (i64.xor (local.get $feeds) (i64.sub (local.get $feeds) (i64.const 1))))
        (if (i64.ne (i64.and (local.get $bits) (local.get $upTo)) (i64.const 0)) (then
          (i32.store (local.get $out) (local.get $start))
          (i32.store offset=4 (local.get $out) (local.get $feed))
          (i32.store offset=8 (local.get $out) (local.get $line))
          (local.set $out (i32.add (local.get $out) (i32.const 12)))
          (local.set $bits (i64.and (local.get $bits) (i64.xor (local.get $upTo) (i64.const -1))))))
        (local.set $start (i32.add (local.get $feed) (i32.const 1)))
        (local.set $line (i32.add (local.get $line) (i32.const 1)))
        (local.set $feeds (i64.and (local.get $feeds) (i64.sub (local.get $feeds) (i64.const 1))))
        (br $nextFeed)))
      (local.set $marks (i32.add (local.get $marks) (i32.const 8)))
      (local.set $lineFeeds (i32.add (local.get $lineFeeds) (i32.const 8)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 64))) (local.get $end))))
    (local.get $out)))
