package org.lifeline.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class PngWriterTest {
    @Test
    void anotherReaderFindsEveryPixelAndTheResolutionIsStated() throws IOException {
        int[] colours = new Random(1).ints(7 * 5).map(rgb -> rgb | 0xff000000).toArray();
        BufferedImage image = new BufferedImage(7, 5, BufferedImage.TYPE_3BYTE_BGR);
        image.setRGB(0, 0, 7, 5, colours, 0, 7);
        ByteArrayOutputStream png = new ByteArrayOutputStream();

        PngWriter.write(image, 300, png);

        assertThat(ImageIO.read(new ByteArrayInputStream(png.toByteArray())).getRGB(0, 0, 7, 5, null, 0, 7))
                .isEqualTo(colours);
        // The chunks pHYs, for 11,811 pixels a metre, and IEND, each with the checksum that ImageIO does not verify.
        assertThat(HexFormat.of().formatHex(png.toByteArray()))
                .contains("0000000970485973" + "00002e2300002e2301" + "78a53f76")
                .endsWith("0000000049454e44" + "ae426082");
    }
}
