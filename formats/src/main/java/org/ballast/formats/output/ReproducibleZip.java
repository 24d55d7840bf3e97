package org.ballast.formats.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Packs a workbook again, so that it has the same bytes whenever and wherever it is written. */
final class ReproducibleZip {
    private ReproducibleZip() {}

    /** Its parts in order, without the time of writing. */
    static Map<String, byte[]> unpack(byte[] workbook) throws IOException {
        Map<String, byte[]> parts = new LinkedHashMap<>();
        try (ZipFile in = ZipFile.builder()
                .setSeekableByteChannel(new SeekableInMemoryByteChannel(workbook))
                .get()) {
            for (ZipArchiveEntry part : Collections.list(in.getEntries())) {
                parts.put(part.getName(), in.getInputStream(part).readAllBytes());
            }
        }
        parts.computeIfPresent(
                "docProps/core.xml",
                (name, content) -> new String(content, UTF_8)
                        .replaceFirst("<dcterms:created.*</dcterms:created>", "")
                        .getBytes(UTF_8));
        parts.replaceAll(
                (name, content) -> name.startsWith("xl/worksheets/sheet") ? withSortedMerges(content) : content);
        return parts;
    }

    /** The writer lists merged cells in an order that changes from one workbook to the next. */
    private static byte[] withSortedMerges(byte[] sheet) {
        String xml = new String(sheet, UTF_8);
        int start = xml.indexOf("<mergeCell ");
        if (start < 0) {
            return sheet;
        }
        int end = xml.indexOf("</mergeCells>", start);
        String sorted = Stream.of(xml.substring(start, end).split("(?<=>)", -1))
                .sorted()
                .collect(Collectors.joining());
        return (xml.substring(0, start) + sorted + xml.substring(end)).getBytes(UTF_8);
    }

    /** Not deflated, since builds of zlib differ in how they do that. */
    static byte[] pack(Map<String, byte[]> parts) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> part : parts.entrySet()) {
                CRC32 checksum = new CRC32();
                checksum.update(part.getValue());
                ZipEntry entry = new ZipEntry(part.getKey());
                entry.setMethod(ZipEntry.STORED);
                entry.setSize(part.getValue().length);
                entry.setCrc(checksum.getValue());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                out.putNextEntry(entry);
                out.write(part.getValue());
            }
        }
        return bytes.toByteArray();
    }
}
