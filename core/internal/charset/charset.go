// Package charset turns text files, however they were saved, into UTF-8.
//
// A wasm build imports it without calling it, so it has no maps or init work.
package charset

import (
	"bytes"
	"errors"
	"fmt"
	"strings"
	"unicode/utf8"
)

const (
	utf8Name    = "utf-8"
	utf16LE     = "utf-16le"
	utf16BE     = "utf-16be"
	windows1252 = "windows-1252"

	byteOrderMark = "\uFEFF"
)

// Error is a fault on one line of a file.
type Error struct {
	Line  int // 1-based
	Cause string
}

func (e *Error) Error() string { return fmt.Sprintf("line %d: %s", e.Line, e.Cause) }

// Decode returns data as UTF-8 without byte-order marks, and the encoding's name;
// guessed says that no mark or valid UTF-8 settled it. It refuses binary data with
// an error that names what it seems to be. An empty encoding is detected, and a
// leading mark overrules a chosen one.
func Decode(data []byte, encoding string) (text, name string, guessed bool, err error) {
	name, guessed, err = encodingOf(data, encoding)
	if err != nil {
		return "", "", false, err
	}
	text, err = decodeAll(data, name)
	if err != nil {
		return "", "", false, err
	}
	if i := strings.IndexByte(text, 0); i >= 0 {
		return "", "", false, faultAfter(text[:i], "a NUL byte: the file is damaged or mixes encodings; save it again as UTF-8")
	}
	return strings.ReplaceAll(text, byteOrderMark, ""), name, guessed, nil
}

// encodingOf goes by a leading mark, then by the chosen encoding, and then by the bytes.
func encodingOf(data []byte, chosen string) (name string, guessed bool, err error) {
	name, err = canonical(chosen)
	if err != nil {
		return "", false, err
	}
	head := data[:min(len(data), headSize)]
	if marked := markedEncoding(head); marked != "" {
		name = marked
	} else if name == "" {
		name = unmarkedUTF16(head)
		guessed = name != ""
	}
	if err := refuseBinary(head, name); err != nil {
		return "", false, err
	}
	if name != "" {
		return name, guessed, nil
	}
	name, err = eightBitEncoding(data)
	return name, name != utf8Name, err
}

func canonical(encoding string) (string, error) {
	switch strings.ToLower(strings.ReplaceAll(encoding, "-", "")) {
	case "":
		return "", nil
	case "utf8":
		return utf8Name, nil
	case "utf16le":
		return utf16LE, nil
	case "utf16be":
		return utf16BE, nil
	case "windows1252", "cp1252", "latin1", "iso88591":
		return windows1252, nil
	}
	return "", fmt.Errorf("unknown encoding %q; choose utf-8, utf-16le, utf-16be or windows-1252", encoding)
}

// eightBitEncoding chooses between UTF-8 and Windows-1252, or says why neither fits.
func eightBitEncoding(data []byte) (string, error) {
	if utf8.Valid(data) {
		return utf8Name, nil
	}
	valid := 0   // UTF-8 characters beyond ASCII
	stray := 0   // bytes that are not UTF-8
	run := 0     // stray bytes since the last ASCII
	crowded := 0 // stray bytes that are the third or later of a run
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		data = data[size:]
		switch {
		case r < utf8.RuneSelf:
			run = 0
		case size > 1:
			valid++
		default:
			stray++
			run++
			if run > 2 {
				crowded++
			}
		}
	}
	switch {
	case crowded > 2 && crowded*5 > stray:
		// Western accents come one or two at a time; other scripts fill whole words.
		return "", errors.New("this is not UTF-8 and does not look like Windows-1252; save it as UTF-8, or choose its encoding")
	case valid*20 > stray:
		// Too many to be chance: decodeAll names the line that is damaged.
		return utf8Name, nil
	}
	return windows1252, nil
}

func decodeAll(data []byte, name string) (string, error) {
	if name == utf8Name && utf8.Valid(data) {
		return string(data), nil
	}
	var text bytes.Buffer
	text.Grow(len(data))
	next := decoderFor(name)
	for len(data) > 0 {
		r, size, ok := next(data)
		if !ok {
			return "", faultAfter(text.String(), "this is not valid "+strings.ToUpper(name)+
				": the file is damaged, cut off or in another encoding; save it as UTF-8, or choose its encoding")
		}
		text.WriteRune(r)
		data = data[size:]
	}
	return text.String(), nil
}

// faultAfter places a fault on the line where the good text ends.
func faultAfter(good, cause string) error {
	return &Error{Line: 1 + max(strings.Count(good, "\n"), strings.Count(good, "\r")), Cause: cause}
}
