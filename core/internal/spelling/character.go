package spelling

// ligatures spells out U+FB00 to U+FB06.
var ligatures = [...]string{"ff", "fi", "fl", "ffi", "ffl", "st", "st"}

const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"

// Character returns the plain form of a character, which for most is the character itself.
func Character(r rune) string {
	if IsVariant(r) {
		return plainForm(r)
	}
	return string(r)
}

// IsVariant reports whether a character is another form of something in ASCII.
func IsVariant(r rune) bool { return plainForm(r) != "" }

func plainForm(r rune) string {
	switch {
	case 'ﬀ' <= r && r <= 'ﬆ':
		return ligatures[r-'ﬀ']
	case IsWide(r):
		return string(r - '！' + '!')
	case '𝐀' <= r && r <= '𝚣': // bold, italic and other styles, an alphabet each
		letter := int(r-'𝐀') % len(alphabet)
		return alphabet[letter : letter+1]
	}
	switch r {
	case '´', 'ʼ', 'ʹ', '′', 'ˊ', 'ˋ', 'ꞌ':
		return "'"
	case '‐', '‑', '‒', '﹣':
		return "-"
	case 'ſ':
		return "s"
	case 'ĳ':
		return "ij"
	case 'Ĳ':
		return "IJ"
	}
	return ""
}

// IsWide reports whether r is the full-width form of an ASCII character.
func IsWide(r rune) bool { return '！' <= r && r <= '～' }

// Invisible reports whether r only guides line breaks, joining or the direction of writing.
func Invisible(r rune) bool {
	switch r {
	case SoftHyphen, '\u034F', '\u061C', '\u180E', '\uFEFF':
		return true
	}
	zeroWidth := '\u200B' <= r && r <= '\u200F'
	embedding := '\u202A' <= r && r <= '\u202E'
	joinerOrIsolate := '\u2060' <= r && r <= '\u2069'
	return zeroWidth || embedding || joinerOrIsolate
}
