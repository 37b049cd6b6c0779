package tables

import (
	"strconv"
	"strings"
	"unicode"
)

// literal is a value of Python, JSON or the like: a dict, a list, or a single text or number.
type literal struct {
	line  int
	text  string
	keys  []literal // of a dict, one for each item
	items []literal
	isSet bool // it is a dict or a list
}

const maxDepth = 12

// wrappers are the calls that leave their data as it is.
const wrappers = "array asarray matrix mat tensor dict OrderedDict list tuple"

// scanner reads literals. It runs nothing: whatever is not data makes it fail.
type scanner struct {
	rest string
	line int
}

func (s *scanner) advance(length int) string {
	taken := s.rest[:length]
	s.rest = s.rest[length:]
	s.line += strings.Count(taken, "\n")
	return taken
}

func (s *scanner) takeWhile(wanted func(rune) bool) string {
	return s.advance(len(s.rest) - len(strings.TrimLeftFunc(s.rest, wanted)))
}

func (s *scanner) skipLine() {
	s.takeWhile(func(r rune) bool { return r != '\n' })
}

// skipInLine skips spaces, and a comment.
func (s *scanner) skipInLine() {
	s.takeWhile(func(r rune) bool { return r == ' ' || r == '\t' })
	if strings.HasPrefix(s.rest, "#") || strings.HasPrefix(s.rest, "//") {
		s.skipLine()
	}
}

func (s *scanner) skipSpace() {
	s.skipInLine()
	for s.take("\n") || s.take("\\\n") {
		s.skipInLine()
	}
}

// hasMore skips spaces and comments, and reports whether anything follows them.
func (s *scanner) hasMore() bool {
	s.skipSpace()
	return s.rest != ""
}

func (s *scanner) take(prefix string) bool {
	found := strings.HasPrefix(s.rest, prefix)
	if found {
		s.advance(len(prefix))
	}
	return found
}

// word reads a name, such as np.array, or a number.
func (s *scanner) word() string {
	return s.takeWhile(func(r rune) bool {
		return unicode.IsLetter(r) || unicode.IsNumber(r) || strings.ContainsRune("._-+%", r)
	})
}

func (s *scanner) value(depth int) (literal, bool) {
	s.skipSpace()
	switch {
	case depth > maxDepth || s.rest == "":
		return literal{}, false
	case s.take("{"):
		return s.collection("}", depth)
	case s.take("["):
		return s.collection("]", depth)
	case s.take("("):
		return s.collection(")", depth)
	case s.rest[0] == '"' || s.rest[0] == '\'':
		return s.quoted()
	}
	v := literal{line: s.line, text: s.word()}
	if s.take("(") {
		return s.call(v.text, depth)
	}
	s.skipInLine()
	if s.take("/") {
		s.skipInLine()
		v.text += "/" + s.word()
	}
	// 1 - 0.3 is a sum to work out, not three items.
	return v, strings.Trim(v.text, "+-") != ""
}

// call reads the data in np.array([...], dtype=float), or a Fraction(1, 2).
func (s *scanner) call(name string, depth int) (literal, bool) {
	name = name[strings.LastIndex(name, ".")+1:]
	if name == "Fraction" {
		parts, ok := s.collection(")", depth)
		if !ok || len(parts.items) != 2 {
			return literal{}, false
		}
		return literal{line: parts.line, text: parts.items[0].text + "/" + parts.items[1].text}, true
	}
	if !isOneOf(name, wrappers) {
		return literal{}, false
	}
	v, ok := s.value(depth + 1)
	s.skipSpace()
	s.take(",")
	s.skipSpace()
	if s.take("dtype") {
		s.takeWhile(func(r rune) bool { return r != ')' && r != '\n' })
	}
	return v, ok && v.isSet && s.take(")")
}

func (s *scanner) quoted() (literal, bool) {
	result := literal{line: s.line}
	quote := s.advance(1)
	var text strings.Builder
	for !s.take(quote) {
		if s.rest == "" || s.rest[0] == '\n' {
			return result, false
		}
		if strings.HasPrefix(s.rest, `\/`) {
			s.advance(1) // JSON's own escape
		}
		letter, _, rest, err := strconv.UnquoteChar(s.rest, quote[0])
		if err != nil || unicode.IsControl(letter) {
			return result, false
		}
		text.WriteRune(letter)
		s.rest = rest
	}
	result.text = text.String()
	return result, true
}

// collection reads up to a closing bracket. Commas may be left out, as NumPy
// prints, and a semicolon ends a row, as in MATLAB.
func (s *scanner) collection(closer string, depth int) (literal, bool) {
	whole := literal{line: s.line, isSet: true}
	var rows []literal
	for {
		s.skipSpace()
		if s.take(closer) {
			break
		}
		item, ok := s.value(depth + 1)
		s.skipSpace()
		if ok && s.take(":") {
			whole.keys = append(whole.keys, item)
			item, ok = s.value(depth + 1)
			s.skipSpace()
		}
		if !ok {
			return whole, false
		}
		whole.items = append(whole.items, item)
		if s.take(";") {
			rows = append(rows, whole)
			whole.items = nil
		}
		s.take(",")
	}
	if rows != nil {
		if whole.items != nil {
			rows = append(rows, whole)
		}
		return literal{line: whole.line, isSet: true, items: rows}, whole.keys == nil
	}
	return whole, whole.keys == nil || len(whole.keys) == len(whole.items)
}
