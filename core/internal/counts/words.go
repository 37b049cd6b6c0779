package counts

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

// keyCount is how often a word must be seen to be a key of its own.
const keyCount = 5

// Fold returns the spelling a word is counted under: precomposed, and with
// typographic quotes and apostrophes made plain.
func Fold(word string) string {
	if isASCII(word) {
		return word
	}
	return strings.Map(plainQuote, Precomposed(word))
}

// Precomposed joins letters with the combining marks after them.
func Precomposed(text string) string {
	if isASCII(text) {
		return text
	}
	return string(compose([]rune(text)))
}

func isASCII(text string) bool {
	for i := range len(text) {
		if text[i] >= utf8.RuneSelf {
			return false
		}
	}
	return true
}

func plainQuote(r rune) rune {
	switch r {
	case '‘', '’', '‚', '‛', 'ʼ':
		return '\''
	case '“', '”', '„', '‟':
		return '"'
	}
	return r
}

// Capitalised reports whether a word begins with a capital letter.
func Capitalised(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first)
}

// HasDigit reports whether a word has any of 0 to 9.
func HasDigit(word string) bool {
	for i := range len(word) {
		if '0' <= word[i] && word[i] <= '9' {
			return true
		}
	}
	return false
}

// IsContact reports whether a word could be, or be part of, an e-mail address,
// a web address or a telephone number.
func IsContact(word string) bool {
	digits := 0
	for _, r := range word {
		if unicode.IsDigit(r) {
			digits++
		}
	}
	return digits >= 5 || len(word) > 1 && strings.Contains(word, "@") ||
		strings.Contains(word, "://") || strings.Contains(strings.ToLower(word), "www.")
}

// KeyOf returns the number of a word's key: its lower-case form if that is
// common, else its class. It is -1 if the corpus had no word of that class.
func (c *Counts) KeyOf(word, lowerCase string) int {
	if key := c.Keys.Find(lowerCase); key >= 0 {
		return key
	}
	return c.Keys.Find(class(word))
}

// IsClass reports whether a key is one that rare words share.
func (c *Counts) IsClass(key int) bool { return Capitalised(c.Keys.Strings[key]) }

// class names the key that rare words share. Its capital keeps it apart from
// the other keys, which are in lower case.
func class(word string) string {
	switch {
	case Capitalised(word):
		return "Rare capitalised word"
	case HasDigit(word):
		return "Rare number"
	}
	return "Rare word"
}

// chooseKeys returns the key of each word. kept is words with the withheld ones empty.
func chooseKeys(words, kept []string, uses []int) []string {
	keys := make([]string, len(words))
	total := map[string]int{}
	for i, word := range kept {
		keys[i] = strings.ToLower(word)
		total[keys[i]] += uses[i]
	}
	for i, key := range keys {
		if key == "" || total[key] < keyCount {
			keys[i] = class(words[i])
		}
	}
	return keys
}
