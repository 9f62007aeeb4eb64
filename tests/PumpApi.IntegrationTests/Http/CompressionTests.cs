using System.IO.Compression;

namespace PumpApi.IntegrationTests.Http;

public class CompressionTests
{
    private static readonly byte[] Crane = Example("size/crane").Bytes;

    [Theory]
    [InlineData("gzip", "gzip")]
    [InlineData("br", "br")]
    [InlineData("zlib", "deflate")]
    [InlineData("bare", "Deflate")]
    public async Task A_packed_body_is_read(string packing, string coding) =>
        Assert.Equal(127, (await Send(Pack(Crane, packing), coding))["totalHead"], 0.1);

    [Fact]
    public async Task The_limit_holds_for_what_it_unpacks_to() =>
        Assert.Equal(413, (await Send(Pack(new byte[3 << 20], "gzip"), "gzip")).Status);

    [Fact]
    public async Task Another_coding_gets_415() => Assert.Equal(415, (await Send(Crane, "zstd")).Status);

    [Fact]
    public async Task A_body_that_is_not_what_its_header_says_is_told_so()
    {
        Assert.Contains("not whole gzip", (await Send(Crane, "gzip")).Text);
        Assert.Contains("not whole br", (await Send(Crane, "br")).Text);
        Assert.Contains("Content-Encoding: gzip", (await Post("/size", Pack(Crane, "gzip"))).Text);
    }

    private static byte[] Pack(byte[] body, string packing)
    {
        using var packed = new MemoryStream();
        using (
            Stream packer = packing switch
            {
                "gzip" => new GZipStream(packed, CompressionLevel.Fastest),
                "br" => new BrotliStream(packed, CompressionLevel.Fastest),
                "zlib" => new ZLibStream(packed, CompressionLevel.Fastest),
                _ => new DeflateStream(packed, CompressionLevel.Fastest),
            }
        )
            packer.Write(body);
        return packed.ToArray();
    }

    private static async Task<Answer> Send(byte[] body, string coding)
    {
        using var content = new ByteArrayContent(body)
        {
            Headers = { { "Content-Type", "application/json" }, { "Content-Encoding", coding } },
        };
        return await Read(await Client.PostAsync("/size", content));
    }
}
