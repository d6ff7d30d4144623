#include "generator/blueprint/names.hpp"

#include <algorithm>

#include "common/lists.hpp"
#include "common/text/unicode.hpp"
#include "problems/kinds/catalogue.hpp"
#include "problems/kinds/own/own.hpp"

namespace dsdrill {
namespace {

/// Our name, then what the books call it. Titles need not be listed.
constexpr std::string_view short_names =
    "pm 部分匹配值 部分匹配表 部分匹配值表 pm表 前缀函数;next next数组 next函数 next值;"
    "nextval nextval数组 nextval函数 nextval值 修正的next 修正后的next;kmp-slide 滑动距离;"
    "match-count 比较次数 趟数;match-index 子串位置 子串定位;string-op 串操作 串的操作 串运算;"
    "substring-count 子串个数 子串数;chunk-density 存储密度 块链;array-address 数组地址 地址计算 地址;"
    "packed-index 压缩下标 压缩存储下标;triplets 三元组;transpose 转置 矩阵转置;fast-transpose 快速转置;"
    "cross-list 十字链表;concept 概念题 概念选择题;own 自编题;"
    "kmp kmp算法;matching 模式匹配 匹配;strings 串 字符串;arrays 数组;packed 压缩存储 特殊矩阵 矩阵压缩;"
    "sparse 稀疏矩阵;lists 广义表;concepts 概念;code 代码 程序填空 代码填空 算法填空;408 考研 真题;all 全部";

std::string squeezed_name(std::string_view name) {
  return replace_all(replace_all(as_keyword(name), " ", ""), "的", "");
}

}  // namespace

std::string usual_name(std::string_view name) {
  std::string word = as_keyword(name);
  if (contains(catalogue(), word, &Kind::name)) return word;
  word = squeezed_name(name);
  for (const std::string_view line : split(short_names, ';')) {
    const std::vector<std::string_view> names = split(line, ' ');
    if (contains(names, word, squeezed_name)) return std::string(names[0]);
  }
  for (const Topic& topic : topics()) {
    if (word == squeezed_name(topic.title.zh)) return std::string(topic.name);
  }
  // A title, or a Chinese part of just one.
  std::vector<std::string> holders;
  for (const Kind& kind : catalogue()) {
    const std::string title = squeezed_name(kind.title.zh);
    if (title == word) return std::string(kind.name);
    if (has_part(title, word)) holders.emplace_back(kind.name);
  }
  return holders.size() == 1 && std::ranges::any_of(to_u32(word), is_chinese) ? holders[0]
                                                                              : std::string(name);
}

const Kind& named_kind(std::string_view name) {
  const std::string usual = usual_name(name);
  const auto topic = std::ranges::find(topics(), usual, &Topic::name);
  if (topic == topics().end()) return stored_kind(usual);
  if (topic->kinds.size() == 1) return find_kind(topic->kinds[0].name);
  throw InputError(tr("“{}”是一个主题。请给出其中的一种题型：{}。",
                      "'{}' is a topic. Name one of its kinds: {}.", excerpt(name),
                      join(mapped<std::string>(topic->kinds, &Kind::name), ", ")));
}

}  // namespace dsdrill
