package charset

import (
	"bytes"
	"errors"
	"fmt"
)

// headSize is how much of a file's start is examined.
const headSize = 1024

func startsWith(data []byte, prefix string) bool { return bytes.HasPrefix(data, []byte(prefix)) }

func markedEncoding(head []byte) string {
	switch {
	case startsWith(head, byteOrderMark):
		return utf8Name
	case startsWith(head, "\xFF\xFE"):
		return utf16LE
	case startsWith(head, "\xFE\xFF"):
		return utf16BE
	}
	return ""
}

// unmarkedUTF16 finds UTF-16 by its ASCII characters, whose zero bytes all fall on one side.
func unmarkedUTF16(head []byte) string {
	var little, big int
	for i := 0; i+1 < len(head); i += 2 {
		a, b := head[i], head[i+1]
		switch {
		case b == 0 && isControl(a), a == 0 && isControl(b):
			return ""
		case b == 0:
			little++
		case a == 0:
			big++
		}
	}
	switch {
	case max(little, big) < max(2, len(head)/24):
		return ""
	case little > 4*big:
		return utf16LE
	case big > 4*little:
		return utf16BE
	}
	return ""
}

// isControl leaves out white space, and the escape and end-of-file codes that text may hold.
func isControl(b byte) bool { return b < '\t' || '\r' < b && b < 0x1A }

const (
	giveText  = "give a plain text file"
	exportIt  = "export it as CSV or plain text"
	unpackIt  = "unpack it first"
	saveAsUTF = "save it as UTF-8"
)

var signatures = [...]struct {
	offset      int
	magic       string
	kind        string
	advice      string
	couldBeText bool // a text may start so too
}{
	{0, "\x89PNG", "a PNG image", giveText, false},
	{0, "\xFF\xD8\xFF", "a JPEG image", giveText, false},
	{0, "GIF8", "a GIF image", giveText, true},
	{0, "BM", "a BMP image", giveText, true},
	{0, "II*\x00", "a TIFF image", giveText, false},
	{0, "MM\x00*", "a TIFF image", giveText, false},
	{8, "WEBP", "a WebP image", giveText, true},
	{0, "%PDF-", "a PDF", exportIt, false},
	{0, `{\rtf1`, "an RTF document", exportIt, false},
	{0, "PK\x03\x04", "a zip archive, such as an xlsx or docx file", unpackIt + ", or " + exportIt, false},
	{0, "\xD0\xCF\x11\xE0", "an xls or doc file", exportIt, false},
	{0, "PAR1", "a Parquet table", exportIt, true},
	{0, "\x1F\x8B", "a gzip archive", unpackIt, false},
	{4, "1AY&SY", "a bzip2 archive", unpackIt, false},
	{0, "\xFD7zXZ", "an xz archive", unpackIt, false},
	{0, "\x28\xB5\x2F\xFD", "a Zstandard archive", unpackIt, false},
	{0, "7z\xBC\xAF", "a 7z archive", unpackIt, false},
	{257, "ustar", "a tar archive", unpackIt, true},
	{0, "\xFF\xFE\x00\x00", "UTF-32", saveAsUTF, false},
	{0, "\x00\x00\xFE\xFF", "UTF-32", saveAsUTF, false},
}

func refuseBinary(head []byte, encoding string) error {
	controls := 0
	if encoding != utf16LE && encoding != utf16BE {
		for _, b := range head {
			if isControl(b) {
				controls++
			}
		}
	}
	for i := range signatures {
		signature := &signatures[i]
		matches := signature.offset < len(head) && startsWith(head[signature.offset:], signature.magic)
		if matches && (controls > 0 || !signature.couldBeText) {
			return fmt.Errorf("this seems to be %s; %s", signature.kind, signature.advice)
		}
	}
	if controls > max(2, len(head)/32) {
		return errors.New("this seems to be binary data; " + giveText)
	}
	return nil
}
