package counts

import (
	"testing"
	"unicode"

	"golang.org/x/text/unicode/norm"
)

func TestComposeAgreesWithNFC(t *testing.T) {
	words := []string{"e\u0302\u0323", "e\u0323\u0302", "x\u0301y", "\u0301a", "한\u11ab"}
	for r := range unicode.MaxRune {
		if letter := string(r); norm.NFD.String(letter) != letter && norm.NFC.String(letter) == letter {
			words = append(words, "a"+norm.NFD.String(letter)+"z")
		}
	}
	for _, word := range words {
		if got, want := string(compose([]rune(word))), norm.NFC.String(word); got != want {
			t.Errorf("%+q composes to %+q, want %+q", word, got, want)
		}
	}
}
