package corpus

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf16"
)

// These bound the stack and the memory that one JSON value can take.
const (
	maxJSONDepth  = 32
	maxJSONValues = 8_000_000
)

// value is a piece of JSON, or of the Python that looks like it.
type value struct {
	line  int
	key   string // as written, if the value is in an object
	raw   string // a string with its quotation marks, a number or a constant; or "[" or "{"
	items []value
}

func (v value) isList() bool   { return v.raw == "[" }
func (v value) isObject() bool { return v.raw == "{" }
func (v value) isScalar() bool { return !v.isList() && !v.isObject() }

// jsonScanner stands in for encoding/json, which gives no line numbers, does not
// take Python's tuples and single quotes, and would weigh on the page's download.
type jsonScanner struct {
	rest   string
	line   int
	values int
	ledger *ledger // is paid for the keys, if set
}

func (s *jsonScanner) skipSpace() {
	trimmed := strings.TrimLeft(s.rest, " \t\n\u00A0")
	s.line += strings.Count(s.rest[:len(s.rest)-len(trimmed)], "\n")
	s.rest = trimmed
}

// skip passes over a mark if it comes next.
func (s *jsonScanner) skip(mark string) (found bool) {
	s.skipSpace()
	s.rest, found = strings.CutPrefix(s.rest, mark)
	return found
}

func (s *jsonScanner) value(depth int) (value, error) {
	s.values++
	switch {
	case depth > maxJSONDepth:
		return value{}, fmt.Errorf("the JSON is nested deeper than the limit of %d levels", maxJSONDepth)
	case s.values > maxJSONValues:
		return value{}, fmt.Errorf("the JSON has more than the limit of %d values in one piece; save it as JSON Lines", maxJSONValues)
	case s.skip("["):
		return s.container("[", "]", depth)
	case s.skip("("):
		return s.container("[", ")", depth)
	case s.skip("{"):
		return s.container("{", "}", depth)
	}
	return s.scalar()
}

func (s *jsonScanner) container(kind, closer string, depth int) (value, error) {
	whole := value{line: s.line, raw: kind}
	for !s.skip(closer) {
		key, err := s.keyIn(whole)
		if err != nil {
			return whole, err
		}
		item, err := s.value(depth + 1)
		if err != nil {
			return whole, err
		}
		item.key = key
		whole.items = append(whole.items, item)
		if !s.skip(",") && !strings.HasPrefix(s.rest, closer) {
			return whole, s.expected("a comma or " + closer)
		}
	}
	return whole, nil
}

func (s *jsonScanner) keyIn(parent value) (string, error) {
	if !parent.isObject() {
		return "", nil
	}
	key, err := s.scalar()
	if err != nil {
		return "", err
	}
	if !s.skip(":") {
		return "", s.expected("a colon")
	}
	if s.ledger != nil {
		s.ledger.pay(key.line, key.raw)
	}
	return key.raw, nil
}

func (s *jsonScanner) scalar() (value, error) {
	s.skipSpace()
	length := stringLength(s.rest)
	if length == 0 {
		length = len(s.rest) - len(strings.TrimLeft(s.rest, "+-.0123456789eE"))
	}
	for _, constant := range [...]string{"null", "None", "NaN", "true", "True", "false", "False"} {
		if strings.HasPrefix(s.rest, constant) {
			length = len(constant)
		}
	}
	if length == 0 {
		return value{}, s.expected("a value")
	}
	scalar := value{line: s.line, raw: s.rest[:length]}
	s.rest = s.rest[length:]
	return scalar, nil
}

func (s *jsonScanner) expected(what string) error {
	if s.rest == "" {
		return errors.New("the JSON is cut off")
	}
	found, _, _ := strings.Cut(s.rest, "\n")
	return fmt.Errorf("the JSON needs %s before %s", what, quote(found))
}

// stringLength measures the quoted string that starts text, or returns 0.
func stringLength(text string) int {
	if text == "" || text[0] != '"' && text[0] != '\'' {
		return 0
	}
	for i := 1; i < len(text) && text[i] != '\n'; i++ {
		if text[i] == text[0] {
			return i + 1
		}
		if text[i] == '\\' && !strings.HasPrefix(text[i+1:], "\n") {
			i++
		}
	}
	return 0
}

// textOf returns what a scalar says. A missing value says nothing.
func textOf(raw string) string {
	if stringLength(raw) == 0 {
		if listed("null None NaN [ {", raw) {
			return ""
		}
		return raw
	}
	rest := raw[1 : len(raw)-1]
	if !strings.Contains(rest, `\`) {
		return rest
	}
	var characters []rune
	for rest != "" {
		var c rune
		c, rest = nextCharacter(rest)
		last := len(characters) - 1
		if last >= 0 && utf16.IsSurrogate(c) && utf16.IsSurrogate(characters[last]) {
			characters[last] = utf16.DecodeRune(characters[last], c)
		} else {
			characters = append(characters, c)
		}
	}
	return string(characters)
}

// nextCharacter reads one character or escape. Go's escapes lack \/ and the halves of a UTF-16 pair.
func nextCharacter(text string) (c rune, rest string) {
	if len(text) > 1 && text[0] == '\\' && strings.ContainsAny(text[1:2], `/'"`) {
		return rune(text[1]), text[2:]
	}
	if len(text) >= 6 && strings.HasPrefix(text, `\u`) {
		code, err := strconv.ParseUint(text[2:6], 16, 16)
		if err == nil {
			return rune(code), text[6:]
		}
	}
	c, _, rest, err := strconv.UnquoteChar(text, 0)
	if err != nil {
		return rune(text[0]), text[1:] // a backslash that escapes nothing
	}
	return c, rest
}
