package corpus

import (
	"encoding/csv"
	"fmt"
	"strconv"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
)

var story = []Sentence{
	{Words: strings.Fields("Zoë ’s café shut , sadly ."), Tags: strings.Fields("NNP POS NN VBD , RB .")},
	{Words: strings.Fields(`" NA owes € 1,000 ; # 7/8 _ " !`), Tags: strings.Fields("`` NNP VBZ $ CD : NN CD NFP '' .")},
}

// write saves sentences in a format, as the files of one corpus.
func write(sentences []Sentence, format string, separator rune) []string {
	var out, second strings.Builder
	table, tags := csv.NewWriter(&out), csv.NewWriter(&second)
	table.Comma, tags.Comma = separator, separator
	switch format {
	case "csv":
		_ = table.Write([]string{"sentence", "word", "tag"})
	case "paired":
		_ = table.Write([]string{"id", "word"})
		_ = tags.Write([]string{"id", "tag"})
	}
	id := 0
	for n, s := range sentences {
		for i, word := range s.Words {
			id++
			switch format {
			case "conllu":
				out.WriteString(strings.ReplaceAll(conlluLine(strconv.Itoa(i+1), word, "X", s.Tags[i]), "\t", string(separator)))
			case "columns":
				fmt.Fprintf(&out, "%s%c%s\n", word, separator, s.Tags[i])
			case "slash", "underscore":
				fmt.Fprintf(&out, "%s%c%s ", word, separator, s.Tags[i])
			case "csv":
				_ = table.Write([]string{strconv.Itoa(n), word, s.Tags[i]})
			case "paired":
				_ = table.Write([]string{strconv.Itoa(id), word})
				_ = tags.Write([]string{strconv.Itoa(id), s.Tags[i]})
			}
		}
		if format != "csv" && format != "paired" {
			out.WriteByte('\n')
		}
	}
	table.Flush()
	tags.Flush()
	if format == "paired" {
		return []string{out.String(), second.String()}
	}
	return []string{out.String()}
}

var layouts = []struct{ format, separators string }{
	{"conllu", "\t "}, {"columns", "\t "}, {"slash", "/"}, {"underscore", "_"}, {"csv", ",;\t"}, {"paired", ",;\t"},
}

func replacing(old, with string) func(string) string {
	return func(text string) string { return strings.ReplaceAll(text, old, with) }
}

func encodedAs(e encoding.Encoding) func(string) string {
	return func(text string) string {
		encoded, _ := e.NewEncoder().String(text)
		return encoded
	}
}

func resavings(hasHeader bool, separator string) map[string]func(string) string {
	ways := map[string]func(string) string{
		"clean":               func(s string) string { return s },
		"gzip":                gzipped,
		"gzip in two members": func(s string) string { return gzipped(s[:9]) + gzipped(s[9:]) },
		"marks":               func(s string) string { return "\uFEFF" + strings.Replace(s, "\n", "\n\uFEFF", 1) },
		"CRLF":                replacing("\n", "\r\n"),
		"CR":                  replacing("\n", "\r"),
		"CRCRLF":              replacing("\n", "\r\r\n"),
		"trailing spaces":     replacing("\n", "  \n"),
		"trailing tabs":       replacing("\n", "\t\t\n"),
		"white separators":    replacing("\n\n", "\n \t\u00A0\n"),
		"no final newline":    func(s string) string { return strings.TrimRight(s, "\n") },
		"four final newlines": func(s string) string { return s + "\n\n\n\n" },
		"leading blank lines": func(s string) string { return "\n \n" + s },
		"DOS end mark":        func(s string) string { return s + "\x1A" },
		"UTF-16LE":            encodedAs(unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)),
		"UTF-16BE":            encodedAs(unicode.UTF16(unicode.BigEndian, unicode.UseBOM)),
		"guessed UTF-16LE":    encodedAs(unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)),
		"guessed UTF-16BE":    encodedAs(unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)),
		"guessed 1252":        encodedAs(charmap.Windows1252),
	}
	if hasHeader {
		ways["header case"] = strings.NewReplacer("word", " WORD ", "tag", "Tag").Replace
		ways["title"] = func(s string) string { return "Week 3: tagged words" + separator + "\n\n" + s }
		ways["sep line"] = func(s string) string { return "sep=" + separator + "\n" + s }
		ways["trailing cells"] = replacing("\n", separator+separator+"\n")
		ways["empty last rows"] = func(s string) string { return s + separator + separator + "\n" }
	}
	return ways
}

func TestResaved(t *testing.T) {
	for _, layout := range layouts {
		for _, separator := range layout.separators {
			for name, resave := range resavings(layout.format == "csv" || layout.format == "paired", string(separator)) {
				t.Run(fmt.Sprintf("%s %q %s", layout.format, separator, name), func(t *testing.T) {
					texts := write(story, layout.format, separator)
					for i := range texts {
						texts[i] = resave(texts[i])
					}
					sentences, reports := mustRead(t, Options{}, texts...)
					if show(sentences) != show(story) || reports[0].Format != layout.format {
						t.Errorf("read %s as %s", show(sentences), reports[0].Format)
					}
					noted := strings.Contains(strings.Join(reports[0].Notes, " "), "guessed the encoding")
					if noted != strings.HasPrefix(name, "guessed") {
						t.Errorf("notes: %q", reports[0].Notes)
					}
				})
			}
		}
	}
}
