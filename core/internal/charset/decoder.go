package charset

import (
	"unicode/utf16"
	"unicode/utf8"
)

// A decoder reads the first character of data, which is not empty.
// Where the bytes are invalid it returns a substitute and false.
type decoder func(data []byte) (r rune, size int, ok bool)

// maxCharSize is the most bytes that a decoder looks at.
const maxCharSize = 4

func decoderFor(name string) decoder {
	switch name {
	case utf16LE:
		return func(data []byte) (rune, int, bool) { return nextUTF16(data, 1) }
	case utf16BE:
		return func(data []byte) (rune, int, bool) { return nextUTF16(data, 0) }
	case windows1252:
		return func(data []byte) (rune, int, bool) { return fromWindows1252(data[0]), 1, true }
	}
	return nextUTF8
}

func nextUTF8(data []byte) (rune, int, bool) {
	r, size := utf8.DecodeRune(data)
	if r == utf8.RuneError && size == 1 {
		return fromWindows1252(data[0]), 1, false
	}
	return r, size, true
}

// nextUTF16 takes the position of the high byte in each pair.
func nextUTF16(data []byte, high int) (rune, int, bool) {
	if len(data) < 2 {
		return utf8.RuneError, 1, false
	}
	unit := func(i int) rune { return rune(data[i+high])<<8 | rune(data[i+1-high]) }
	if !utf16.IsSurrogate(unit(0)) {
		return unit(0), 2, true
	}
	if len(data) >= 4 {
		if r := utf16.DecodeRune(unit(0), unit(2)); r != utf8.RuneError {
			return r, 4, true
		}
	}
	return utf8.RuneError, 2, false
}

// windowsExtras are bytes 0x80 to 0x9F, the only ones that are not their own code point.
var windowsExtras = [32]rune{
	'€', 0x81, '‚', 'ƒ', '„', '…', '†', '‡', 'ˆ', '‰', 'Š', '‹', 'Œ', 0x8D, 'Ž', 0x8F,
	0x90, '‘', '’', '“', '”', '•', '–', '—', '˜', '™', 'š', '›', 'œ', 0x9D, 'ž', 'Ÿ',
}

func fromWindows1252(b byte) rune {
	if 0x80 <= b && b < 0xA0 {
		return windowsExtras[b-0x80]
	}
	return rune(b)
}
