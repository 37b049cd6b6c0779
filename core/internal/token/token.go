// Package token splits text into sentences and tokens as UD English EWT does.
package token

import "strings"

// Span is a token's place in the text, as byte offsets.
type Span struct{ Start, End int32 }

// Next appends to dst the tokens of the first sentence at or after offset from.
func Next(dst []Span, text string, from, limit int) []Span {
	for i, n := from, 0; i < len(text) && n <= limit; i++ {
		start := i
		for i < len(text) && text[i] > ' ' {
			i++
		}
		if i == start {
			continue
		}
		n++
		if i-start > 1 && text[i-1] == '.' {
			return append(dst, Span{int32(start), int32(i - 1)}, Span{int32(i - 1), int32(i)})
		}
		dst = append(dst, Span{int32(start), int32(i)})
	}
	return dst
}

// Line appends all tokens of text, taken as one sentence.
func Line(dst []Span, text string) []Span {
	for from := 0; ; from = int(dst[len(dst)-1].End) {
		n := len(dst)
		if dst = Next(dst, text, from, len(text)); len(dst) == n {
			return dst
		}
	}
}

// Cut returns an offset at which a prefix of a longer stream can be cut, or 0.
func Cut(prefix string) int { return max(0, strings.LastIndex(prefix, "\n\n")) }
