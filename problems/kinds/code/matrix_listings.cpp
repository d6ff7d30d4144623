#include "problems/kinds/code/listings.hpp"
#include "problems/kinds/code/trials.hpp"

namespace dsdrill::kinds {
namespace {

constexpr Method row_too_many{"one-line-too-many",
                              {"把元素所在的行也按整行算了", "counted the element's own row as a full one"},
                              {"这一行只算它前面的部分。", "Only the part of it before the element counts."}};
constexpr Method unmirrored{"not-mirrored",
                            {"没有交换 i 和 j", "not exchanged i and j"},
                            {"上三角的元素没有存，要到与它对称的位置去找。",
                             "An element of the upper triangle is not stored: look for its mirror image."}};
constexpr Method full_rows{"full-rows",
                           {"按每行 n 个元素算了", "counted n elements in every row"},
                           {"压缩之后，每行只存了一部分。", "Once packed, a row keeps only some of them."}};
constexpr Method offset_from_edge{
    "offset-from-first-column",
    {"从第一列起算了行内的位移", "counted within the row from the first column"},
    {"每行存的部分从对角线左边一格开始。", "What a row keeps starts one place left of the diagonal."}};
constexpr Method own_count{
    "starts-after-placing",
    {"加上了本列自己的个数", "added the column's own count"},
    {"起始位置只与前面各列有关。", "Where a column starts depends only on those before it."}};
constexpr Method not_accumulated{"not-accumulated",
                                 {"没有把前面各列累加起来", "not added up all the earlier columns"},
                                 {"要在前一列的起始位置上再加。", "Add to where the column before starts."}};
constexpr Method not_advanced{
    "place-not-advanced",
    {"放入元素后没有让位置后移", "not moved the place on after using it"},
    {"同一列的下一个元素会把它覆盖掉。", "The next element of that column would overwrite it."}};
constexpr Method advanced_first{
    "place-advanced-first",
    {"先后移了位置，再放入元素", "moved the place on before using it"},
    {"cpot[col] 本身就是下一个空位。", "cpot[col] itself is the next free place."}};
constexpr Method unsorted{
    "transposed-unsorted",
    {"把元素留在了原来的位置", "left each element in its old place"},
    {"转置后的表要按新的行号排序。", "The transposed table must be sorted by its new rows."}};
constexpr Method row_for_column{"row-for-column",
                                {"用了行号", "used the row"},
                                {"M 的列才是 T 的行。", "It is M's columns that become T's rows."}};

}  // namespace

const std::vector<CodeAlgorithm>& matrix_listings() {
  static const std::vector<CodeAlgorithm> all{
      {"packed",
       {"n 阶对称矩阵的下三角（含对角线）按行优先存入数组 B，B 的下标从 0 开始。下面的函数返回第 i 行第 j 列的元素在 B 中的下标。",
        "The lower triangle of a symmetric matrix of order n, with its diagonal, is packed row by row into B, whose indices start at 0. This returns the index in B of the element in row i and column j."},
       R"(int SymmetricIndex(int n, int i, int j) {
  if (i >= j) return @lower;
  return @mirror;
})",
       symmetric_trials,
       returned_number,
       {{"lower",
         Difficulty::medium,
         "‹i * (i + 1) / 2 + j|i * (i - 1) / 2 + j - 1›",
         {"先数前面各整行的元素，再数本行中它前面的元素。",
          "Count the elements of the full rows before it, then those before it in its own row."},
         {"前面各行有 1 + 2 + … + ‹i|(i - 1)› 个元素，本行中它前面有 ‹j|j - 1› 个。",
          "The earlier rows hold 1 + 2 + ... + ‹i|(i - 1)› elements, and ‹j|j - 1› stand before it in its own."},
         {{"‹i * (i + 1) / 2 + j + 1|i * (i - 1) / 2 + j›", &place_off_by_one},
          {"‹(i + 1) * (i + 2) / 2 + j|i * (i + 1) / 2 + j - 1›", &row_too_many},
          {"‹j * (j + 1) / 2 + i|j * (j - 1) / 2 + i - 1›", &i_and_j_confused},
          {"‹i * n + j|(i - 1) * n + j - 1›", &full_rows}}},
        {"mirror",
         Difficulty::hard,
         "‹j * (j + 1) / 2 + i|j * (j - 1) / 2 + i - 1›",
         {"i < j 时，哪个存下来的元素与它相等？", "When i < j, which stored element is equal to it?"},
         {"它等于第 j 行第 i 列的元素，所以在上一行的式子中交换 i 和 j。",
          "It equals the element in row j and column i, so exchange i and j in the line above."},
         {{"‹i * (i + 1) / 2 + j|i * (i - 1) / 2 + j - 1›", &unmirrored},
          {"‹j * (j + 1) / 2 + i + 1|j * (j - 1) / 2 + i›", &place_off_by_one},
          {"‹(j + 1) * (j + 2) / 2 + i|j * (j + 1) / 2 + i - 1›", &row_too_many}}}}},
      {"tridiagonal",
       {"n 阶三对角矩阵的三条对角线按行优先存入数组 B，B 的下标从 0 开始。下面的函数返回第 i 行第 j 列的元素在 B 中的下标，没有存则返回 -1。",
        "The three diagonals of a tridiagonal matrix of order n are packed row by row into B, whose indices start at 0. This returns the index in B of the element in row i and column j, or -1 if it is not stored."},
       R"(int TridiagonalIndex(int n, int i, int j) {
  if (i - j > 1 || j - i > 1) return -1;
  return @slot;
})",
       tridiagonal_trials,
       returned_number,
       {{"slot",
         Difficulty::hard,
         "‹2 * i + j|2 * i + j - 3›",
         {"第一行有 2 个元素，中间各行有 3 个。", "The first row has 2 elements, and the middle ones 3."},
         {"前面各行有 ‹3i - 1|3(i - 1) - 1› 个元素，本行中它前面有 j - i + 1 个，两者相加。",
          "The earlier rows hold ‹3i - 1|3(i - 1) - 1› elements, and j - i + 1 stand before it in its own. Add the two."},
         {{"‹2 * i + j + 1|2 * i + j - 2›", &place_off_by_one},
          {"‹2 * j + i|2 * j + i - 3›", &i_and_j_confused},
          {"‹3 * i + j - 1|3 * i + j - 5›", &offset_from_edge},
          {"‹2 * i + j + 3|2 * i + j›", &row_too_many}}}}},
      {"fast-transpose",
       {"下面是快速转置算法，由三元组表 M 求它的转置 T。mu、nu、tu 是行数、列数和非零元个数；data 中的 i、j、e 是行号、列号和值，按行优先排列。",
        "This is fast transpose, from the triplet table M to its transpose T. mu, nu and tu count the rows, columns and non-zeros. data is in row-major order, with i, j and e for row, column and value."},
       R"(void FastTranspose(TSMatrix M, TSMatrix &T) {
  int p, q, col, num[‹M.nu|M.nu + 1›], cpot[‹M.nu|M.nu + 1›];
  T.mu = M.nu; T.nu = M.mu; T.tu = M.tu;
  for (col = ‹0|1›; col ‹<|<=› M.nu; ++col) num[col] = 0;
  for (p = ‹0|1›; p ‹<|<=› M.tu; ++p) ++num[@count];
  cpot[‹0|1›] = ‹0|1›;
  for (col = ‹1|2›; col ‹<|<=› M.nu; ++col)
    cpot[col] = @start;
  for (p = ‹0|1›; p ‹<|<=› M.tu; ++p) {
    col = M.data[p].j;
    q = @place;
    T.data[q].i = M.data[p].j;
    T.data[q].j = M.data[p].i;
    T.data[q].e = M.data[p].e;
  }
})",
       transpose_trials,
       triplets_in_t,
       {{"count",
         Difficulty::medium,
         "M.data[p].j",
         {"num 统计的是 M 的行，还是 M 的列？", "Does num count M's rows or its columns?"},
         {"num[col] 是 M 第 col 列的非零元个数，所以按每个三元组的列号计数。",
          "num[col] counts the non-zeros of M's column col, so each triplet is counted under its column."},
         {{"M.data[p].i", &row_for_column},
          {"M.data[p].j + 1", &place_off_by_one},
          {"M.data[p].j - 1", &place_off_by_one}}},
        {"start",
         Difficulty::hard,
         "cpot[col - 1] + num[col - 1]",
         {"cpot[col] 是第 col 列的第一个非零元在 T.data 中的位置。",
          "cpot[col] is where the first non-zero of column col goes in T.data."},
         {"前一列从 cpot[col - 1] 开始，占 num[col - 1] 个位置，本列紧接其后。",
          "The column before starts at cpot[col - 1] and takes num[col - 1] places. This one follows at once."},
         {{"cpot[col - 1] + num[col]", &own_count},
          {"num[col - 1] + 1", &not_accumulated},
          {"cpot[col - 1] + num[col - 1] + 1", &place_off_by_one},
          {"cpot[col - 1] + num[col - 1] - 1", &place_off_by_one}}},
        {"place",
         Difficulty::hard,
         "cpot[col]++",
         {"这一列的下一个元素应该放在哪里？循环中别处没有改动 cpot。",
          "Where will this column's next element go? Nothing else in the loop changes cpot."},
         {"cpot[col] 是这一列的下一个空位；用过之后要加 1，留给同一列的下一个元素。",
          "cpot[col] is this column's next free place. Once used it must go up by 1, ready for the next element."},
         {{"cpot[col]", &not_advanced},
          {"++cpot[col]", &advanced_first},
          {"p", &unsorted},
          {"cpot[M.data[p].i]++", &row_for_column}}}}},
  };
  return all;
}

}  // namespace dsdrill::kinds
