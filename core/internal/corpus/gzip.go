package corpus

import (
	"bytes"
	"compress/gzip"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
)

// unpack gunzips data if need be, and never holds more than room bytes.
func unpack(data []byte, room int64) ([]byte, error) {
	if !bytes.HasPrefix(data, []byte("\x1F\x8B")) {
		if int64(len(data)) > room {
			return nil, errTooBig
		}
		return data, nil
	}
	// The trailer gives the last member's size, but is noise in a cut-off file:
	// it is believed only if the first megabyte unpacks at a rate that agrees.
	var claimed int64
	if len(data) >= 4 {
		claimed = int64(binary.LittleEndian.Uint32(data[len(data)-4:]))
	}
	if claimed > room && projectedSize(data) > room {
		return nil, errTooBig
	}
	const usualRatio = 16
	expected := min(claimed, room, usualRatio*int64(len(data)))
	out := cappedBuffer{data: make([]byte, 0, expected), room: room}
	err := gunzip(&out, data)
	switch {
	case errors.Is(err, errTooBig):
		return nil, err
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errors.New("the gzip file is cut off; download or pack it again")
	case err != nil:
		return nil, fmt.Errorf("the gzip file is damaged (%w); download or pack it again", err)
	}
	return out.data, nil
}

func gunzip(out io.Writer, data []byte) error {
	var member gzip.Reader
	packed := bytes.NewReader(data)
	chunk := make([]byte, 32<<10)
	// Members are read one by one because some tools pad the last with zeros.
	for len(bytes.TrimLeft(data[len(data)-packed.Len():], "\x00")) > 0 {
		if err := member.Reset(packed); err != nil {
			return err
		}
		member.Multistream(false)
		if _, err := io.CopyBuffer(out, &member, chunk); err != nil {
			return err
		}
	}
	return nil
}

// projectedSize guesses the unpacked size from the rate of the first megabyte.
func projectedSize(data []byte) int64 {
	packed := bytes.NewReader(data)
	z, err := gzip.NewReader(packed)
	if err != nil {
		return 0
	}
	unpacked, _ := io.CopyN(io.Discard, z, 1<<20) // unpack reports any damage
	consumed := len(data) - packed.Len()
	return unpacked * int64(len(data)) / int64(consumed)
}

type cappedBuffer struct {
	data []byte
	room int64
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	size := int64(len(b.data) + len(p))
	if size > b.room {
		return 0, errTooBig
	}
	if size > int64(cap(b.data)) {
		b.data = append(make([]byte, 0, min(2*size, b.room)), b.data...)
	}
	b.data = append(b.data, p...)
	return len(p), nil
}

func byteCount(n int64) string {
	if n%(1<<20) == 0 {
		return fmt.Sprintf("%d MiB", n>>20)
	}
	return fmt.Sprintf("%d bytes", n)
}
