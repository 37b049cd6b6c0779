package token

import "strings"

const (
	fractions     = "¼½¾⅐⅑⅒⅓⅔⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞"
	superscripts  = "⁰¹²³⁴⁵⁶⁷⁸⁹"
	subscripts    = "₀₁₂₃₄₅₆₇₈₉"
	fractionSlash = '⁄'
)

// fractionEnd returns the end of the fraction at i, such as ½ or ¹⁄₁₆, or i.
func fractionEnd(text string, i int) int {
	const longestNumerator = 3 * len("⁹") // keeps a long run of superscripts linear
	r, size := runeAt(text, i)
	if r < '²' { // the first of all these characters
		return i
	}
	if strings.ContainsRune(fractions, r) {
		return i + size
	}
	slash := skipAny(text[:min(len(text), i+longestNumerator)], i, superscripts)
	r, size = runeAt(text, slash)
	if slash == i || r != fractionSlash && r != '/' {
		return i
	}
	end := skipAny(text, slash+size, subscripts)
	if end == slash+size {
		return i
	}
	return end
}

// followsNumber reports whether a number comes just before i, with at most a space between.
func followsNumber(text string, i int) bool {
	before := strings.TrimSuffix(strings.TrimSuffix(text[:i], " "), "\u00A0")
	r := runeBefore(before, len(before))
	return '0' <= r && r <= '9' || strings.ContainsRune(fractions+subscripts, r)
}
