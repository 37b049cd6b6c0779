package tables

import (
	"math"
	"strings"
)

var typeset = []string{
	" ", "", "−", "-", "–", "-", "⁄", "/", "∞", "inf",
	"½", "1/2", "⅓", "1/3", "⅔", "2/3", "¼", "1/4", "¾", "3/4", "⅕", "1/5", "⅖", "2/5", "⅗", "3/5", "⅘", "4/5",
	"⅙", "1/6", "⅚", "5/6", "⅐", "1/7", "⅛", "1/8", "⅜", "3/8", "⅝", "5/8", "⅞", "7/8", "⅑", "1/9", "⅒", "1/10",
	"⁻", "^-", "⁰", "0", "¹", "1", "²", "2", "³", "3", "⁴", "4", "⁵", "5", "⁶", "6", "⁷", "7", "⁸", "8", "⁹", "9",
	"**", "^", "×", "*", "x", "*", "·", "*", "⋅", "*", "{", "", "}", "", "(", "", ")", "",
}

// plainSpelling rewrites a typeset number, such as ½ or 5×10⁻¹, as the plain format has it.
func plainSpelling(text string) string {
	if strings.Trim(text, "0123456789.") == "" {
		return text
	}
	if strings.IndexAny(text, "½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅐⅛⅜⅝⅞⅑⅒") > 0 {
		return text // 1½ is not 11/2
	}
	text = replaceEach(text, typeset...)
	if strings.HasPrefix(text, "10^") {
		text = "1*" + text
	}
	// A PDF loses the raising of the exponent.
	text = strings.Replace(text, "*10-", "e-", 1)
	return strings.Replace(text, "*10^", "e", 1)
}

// number reads a cell, or gives NaN.
func number(text string) float64 {
	if strings.HasSuffix(text, ",") || strings.HasPrefix(text, ",") || hasGapInDigits(text) {
		return math.NaN()
	}
	plain := plainSpelling(text)
	if strings.IndexAny(plain, "0123456789.-+") != 0 {
		return math.NaN() // a word, even "inf" or "nan"
	}
	return probability(plain)
}

// hasGapInDigits finds two numbers in one cell, as in "1/2 1/2".
func hasGapInDigits(text string) bool {
	pieces := strings.Fields(text)
	for i := 1; i < len(pieces); i++ {
		if !endsWithSign(pieces[i-1]) && strings.IndexAny(pieces[i], "%/⁄×x*·⋅^") != 0 {
			return true
		}
	}
	return false
}

func endsWithSign(text string) bool {
	return strings.TrimRight(text, "/⁄×x*·⋅^") != text
}

func isNumber(text string) bool { return !math.IsNaN(number(text)) }

func isProbability(text string) bool { return number(text) <= 1 }

func isInteger(text string) bool { return text != "" && strings.Trim(text, "0123456789") == "" }

// isBlank reports whether a cell is empty or a dash, which stand for 0.
func isBlank(text string) bool { return strings.Trim(text, "-–—−") == "" }

// sumOf is NaN if any of the texts is not a number.
func sumOf(texts []string) float64 {
	result := 0.0
	for _, text := range texts {
		result += number(text)
	}
	return result
}
